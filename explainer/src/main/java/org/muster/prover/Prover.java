package org.muster.prover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Permanent rules, with frames of further rules on top. The baseline starts as a model of the permanent ones, so a
 * question costs what it takes to mend that model.
 *
 * <p>A stop may come at any time. It can leave frames open, and does no other harm: even the set-up goes on from where
 * it was.
 */
public final class Prover {
    private record Frame(Propagation.Mark mark, int rules, long size) {}

    private final int variables;
    private final List<RuleClauses> permanent;
    private final long quantum;
    private final Propagation state = new Propagation();
    private final List<RuleClauses> rules = new ArrayList<>();
    /** By clause, the index of its rule. */
    private final IntArrayList owners = new IntArrayList();

    private final List<Frame> frames = new ArrayList<>();
    private long size;
    private @Nullable ModelOrCore alone;
    private @Nullable Fallback fallback;

    /**
     * @param variables the number of those that rules share; helpers lie above
     * @param quantum the least budget of the search near the baseline
     */
    public Prover(int variables, List<RuleClauses> permanent, long quantum) {
        this.variables = variables;
        this.permanent = permanent;
        this.quantum = quantum;
        state.reserve(variables);
    }

    /** Does the set-up unless it is done, and tells whether the permanent rules hold by themselves. */
    public boolean prepare(Meter meter) {
        if (alone == null) {
            while (rules.size() < permanent.size()) add(permanent.get(rules.size()), meter);
            propagate(meter);
            alone = search(List.of(), meter);
            if (alone instanceof ModelOrCore.Model model) rebase(model.changes());
        }
        return alone instanceof ModelOrCore.Model;
    }

    /** Adds rules until the matching {@link #pop}. */
    public void push(List<RuleClauses> more, Meter meter) {
        prepare(meter);
        open();
        for (RuleClauses rule : more) add(rule, meter);
        propagate(meter);
    }

    private void open() {
        frames.add(new Frame(state.mark(), rules.size(), size));
    }

    private void add(RuleClauses rule, Meter meter) {
        state.reserve(rule.endHelper);
        for (int[] clause : rule.clauses) {
            state.add(clause);
            owners.add(rules.size());
        }
        rules.add(rule);
        size += rule.size();
        meter.spend(1 + state.takeWork());
    }

    private void propagate(Meter meter) {
        while (state.step()) meter.spend(state.takeWork());
    }

    public void pop() {
        Frame frame = frames.remove(frames.size() - 1);
        state.restore(frame.mark());
        owners.size(frame.mark().clauses());
        rules.subList(frame.rules(), rules.size()).clear();
        size = frame.size();
    }

    public void popAll() {
        while (!frames.isEmpty()) pop();
    }

    /** Whether all rules so far hold together with some more, which are not kept. */
    public ModelOrCore solve(List<RuleClauses> more, Meter meter) {
        prepare(meter);
        return alone instanceof ModelOrCore.Core core ? core : search(more, meter);
    }

    private ModelOrCore search(List<RuleClauses> more, Meter meter) {
        open();
        for (RuleClauses rule : more) add(rule, meter);
        NearbySearch search = new NearbySearch(state);
        ModelOrCore answer =
                switch (search.run(quantum * (1 + size / ExplainerTuning.SIZE_PER_QUANTUM), meter)) {
                    case FOUND -> new ModelOrCore.Model(state.changes.clone());
                    case NONE -> new ModelOrCore.Core(rulesOf(search.clausesUsed(meter)));
                    case PAUSED -> fallback().solve(rules, permanent.size(), state::inBaseline, meter);
                };
        pop();
        return answer;
    }

    private List<RuleClauses> rulesOf(IntArrayList clauses) {
        clauses.unstableSort(null);
        List<RuleClauses> used = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i++) {
            int owner = owners.getInt(clauses.getInt(i));
            if (i == 0 || owner != owners.getInt(clauses.getInt(i - 1))) used.add(rules.get(owner));
        }
        return used;
    }

    /** It cannot forget the rules of past questions, so it is replaced once they outweigh those in force. */
    private Fallback fallback() {
        if (fallback == null || fallback.size() > ExplainerTuning.FALLBACK_GROWTH * size) {
            fallback = new Fallback(variables);
        }
        return fallback;
    }

    /** Makes these literals true in the baseline, which must then be a model of the rules in force. */
    public void rebase(IntList literals) {
        state.rebase(literals);
    }

    public boolean inBaseline(int literal) {
        return state.inBaseline(literal);
    }

    /** Whether unit propagation derives the literal from the rules in force. */
    public boolean isFact(int literal) {
        return state.isTrue(literal);
    }

    /** The clauses and literals of the rules in force. */
    public long size() {
        return size;
    }

    /**
     * The {@link Cone} of some more rules, if the permanent ones hold by themselves. No frame may be open.
     *
     * @param hard a prover of the hard permanent rules
     */
    public Optional<GroupedCnf> cone(List<RuleClauses> more, int groups, Prover hard, Meter meter) {
        if (!prepare(meter)) return Optional.empty();
        hard.prepare(meter);
        open();
        for (RuleClauses rule : more) add(rule, meter);
        Cone cone = new Cone(state, literal -> Literals.variable(literal) < variables && hard.isFact(literal));
        GroupedCnf reached = cone.formula(clause -> rules.get(owners.getInt(clause)).group, groups, meter);
        pop();
        return Optional.of(reached);
    }
}
