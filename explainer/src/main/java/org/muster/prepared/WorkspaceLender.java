package org.muster.prepared;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;

/**
 * Lends the workspace of a model to one question at a time. A question that finds it in use sets up another, so no
 * thread waits. It comes back after an answer or a stop; after any other end, such as a full heap, it is dropped.
 */
public final class WorkspaceLender {
    private final RuleSet rules;
    private final long quantum;
    private final AtomicReference<@Nullable Workspace> idle = new AtomicReference<>();

    public WorkspaceLender(RuleSet rules, long quantum) {
        this.rules = rules;
        this.quantum = quantum;
    }

    /** Asks about the model with some wishes, which are numbered on from its rules and from its groups. */
    public <T> T ask(List<Term> wishes, Meter meter, Function<ModelWithWishes, T> question) {
        meter.poll();
        Workspace workspace = idle.getAndSet(null);
        if (workspace == null) workspace = new Workspace(rules, quantum);
        try {
            T answer = question.apply(new ModelWithWishes(workspace, wishes, meter));
            workspace.tidy();
            idle.set(workspace);
            return answer;
        } catch (Stopped e) {
            workspace.tidy();
            idle.set(workspace);
            throw e;
        }
    }

    /**
     * Gives, and remembers, a small formula with the same groups and the same satisfiable sets of them as the whole of
     * model and wishes. That is given instead if the model is unsatisfiable by itself.
     */
    public Function<Meter, GroupedCnf> reduced(List<Term> wishes, Function<Meter, GroupedCnf> whole) {
        AtomicReference<@Nullable GroupedCnf> known = new AtomicReference<>();
        return meter -> {
            GroupedCnf formula = known.get();
            if (formula == null) {
                formula = ask(wishes, meter, ModelWithWishes::reduced).orElseGet(() -> whole.apply(meter));
                known.set(formula);
            }
            return formula;
        };
    }
}
