package org.muster.prover;

import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.tuning.ExplainerTuning;

/**
 * Decides whether more rules hold beside some permanent ones. It keeps a model of these, the baseline, so a question
 * costs what it takes to mend that model.
 *
 * <p>A stop may come at any time, and {@link #reset} undoes what it leaves. Even the set-up goes on from where it was.
 */
public final class Prover {
    private final int variables;
    private final List<RuleClauses> permanent;
    private final long quantum;
    private RuleStack stack;

    /** That of the permanent rules. */
    private long size;

    /** During the set-up, how often each variable occurs. */
    private int @Nullable [] occurrences;

    /** Whether the permanent rules hold by themselves, once that is known. */
    private @Nullable ModelOrCore alone;

    private boolean prepared;
    private @Nullable Fallback fallback;
    private @Nullable IntPredicate facts;

    /**
     * @param variables the number of those that rules share; helpers lie above
     * @param quantum the least budget of the search near the baseline
     */
    public Prover(int variables, List<RuleClauses> permanent, long quantum) {
        this(variables, permanent, quantum, new RuleStack(variables));
    }

    private Prover(int variables, List<RuleClauses> permanent, long quantum, RuleStack stack) {
        this.variables = variables;
        this.permanent = permanent;
        this.quantum = quantum;
        this.stack = stack;
    }

    /**
     * A prover in the same state, for another thread. This one must be prepared and exclude nothing, and unless it
     * has just been reset, it must not be used while the copy is.
     */
    public Prover copy() {
        Prover copy = new Prover(variables, permanent, quantum, stack.copy());
        copy.size = size;
        copy.alone = alone;
        copy.prepared = true;
        return copy;
    }

    /** Does the set-up unless it is done, and tells whether the permanent rules hold by themselves. */
    public boolean prepare(Meter meter) {
        if (alone == null) findBaseline(meter);
        if (!prepared && alone instanceof ModelOrCore.Model) holdPermanent(meter);
        return alone instanceof ModelOrCore.Model;
    }

    /** Mends the assignment in which all is false, so that few variables are true in the baseline. */
    private void findBaseline(Meter meter) {
        if (occurrences == null) occurrences = new int[variables];
        while (stack.rules.size() < permanent.size()) {
            RuleClauses rule = permanent.get(stack.rules.size());
            stack.push(rule);
            for (int[] clause : rule.clauses) {
                for (int literal : clause) {
                    if (variable(literal) < variables) occurrences[variable(literal)]++;
                }
            }
            size += rule.size();
            meter.spend(2 * rule.size());
        }
        ModelOrCore answer = search(meter);
        stack = new RuleStack(stack.variables());
        if (answer instanceof ModelOrCore.Model model) stack.rebase(model.changes(), Meter.unstoppable());
        alone = answer;
    }

    private void holdPermanent(Meter meter) {
        while (occurrences != null && stack.rules.size() < permanent.size()) {
            RuleClauses rule = permanent.get(stack.rules.size());
            stack.hold(rule, occurrences);
            meter.spend(2 * rule.size());
        }
        stack.save();
        occurrences = null;
        prepared = true;
    }

    /** Whether the rules in force hold together with some more, which are not kept. The baseline may move first. */
    public ModelOrCore solve(List<RuleClauses> more, Meter meter) {
        prepare(meter);
        if (alone instanceof ModelOrCore.Core core) return core;
        stack.followDearFlip(budget(), meter);
        pushAll(more, meter);
        ModelOrCore answer = search(meter);
        stack.popAll();
        return answer;
    }

    private void pushAll(List<RuleClauses> more, Meter meter) {
        for (RuleClauses rule : more) {
            stack.push(rule);
            meter.spend(2 * rule.size());
        }
    }

    private long budget() {
        return quantum * (1 + size / ExplainerTuning.SIZE_PER_QUANTUM);
    }

    private ModelOrCore search(Meter meter) {
        Outcome outcome = stack.search(budget(), meter);
        if (outcome != Outcome.PAUSED) return stack.answer(outcome);
        // It cannot forget the rules of past questions, so it is replaced once they outweigh those in force.
        if (fallback == null || fallback.size() > ExplainerTuning.FALLBACK_GROWTH * RuleClauses.size(stack.rules)) {
            fallback = new Fallback(variables, permanent, this::inBaseline);
        }
        return fallback.solve(stack.inForce(), meter);
    }

    /** Makes these false literals true in the baseline, which must then satisfy all held rules, excluded ones too. */
    public void rebase(IntList literals, Meter meter) {
        stack.rebase(literals, meter);
    }

    /** Keeps a rule in force until the next reset. The baseline must satisfy it, and no rule may be excluded. */
    public void hold(RuleClauses rule) {
        stack.hold(rule, null);
    }

    /** Ignores a soft rule that is permanent or held, until it is included again. */
    public void exclude(RuleClauses rule) {
        stack.exclude(rule);
    }

    public void include(RuleClauses rule) {
        stack.include(rule);
    }

    /** Returns to the state that the set-up ended in. Only what the fallback has learned stays. */
    public void reset() {
        if (prepared) stack.restore();
    }

    public boolean inBaseline(int literal) {
        return stack.clauses.baseline[literal];
    }

    public List<RuleClauses> permanent() {
        return permanent;
    }

    /** The clauses and literals of the permanent rules, once they are set up. */
    public long size() {
        return size;
    }

    /** The {@link Cone} of some more rules, if the permanent ones hold by themselves. A reset must follow. */
    public Optional<GroupedCnf> cone(List<RuleClauses> more, int groups, Meter meter) {
        if (!prepare(meter)) return Optional.empty();
        if (facts == null) facts = Cone.hardFacts(variables, permanent, meter);
        int firstClause = stack.clauses.end();
        int firstSum = stack.sums.size();
        pushAll(more, meter);
        return Optional.of(new Cone(stack, facts, meter).formula(firstClause, firstSum, groups));
    }
}
