package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Partner;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.cutting.CuttingPlanes;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Counts for a CDCL solver, which cannot. When the search is stuck, it asks {@link CuttingPlanes} whether the groups that the
 * search is keeping can hold. A core goes back as a clause, and a model as the phases to follow.
 *
 * <p>It knows the formula, but not the clauses that callers add. So its cores are sound and its models are hints, and
 * every answer still comes from the CDCL solver. Nothing is built before the first turn.
 */
final class CountingPartner implements Partner {
    /** What the partner needs to know of the formula in a solver. */
    interface Subject {
        /** Inequalities that the solver's constraints imply, or none if there is nothing to count. */
        List<Inequality> inequalities();

        /** The literals that make groups hold. Their negations occur in no inequality but to satisfy it. */
        int[] keepers();
    }

    private final Solver solver;
    private final Subject subject;
    private final CountingTurns turns;
    private final Meter meter;
    /** What the solver assumed when the question was asked. */
    private final IntArrayList assumptions = new IntArrayList();

    private final BitSet knownFacts = new BitSet();
    private @Nullable CuttingPlanes counter;
    /** The open question, or else the last. */
    private @Nullable PrefixSearch question;

    private boolean isQuestionOpen;
    private @Nullable BitSet start;
    private int variables;
    private int[] keepers = {};
    private boolean hasNothingToCount;

    private CountingPartner(Solver solver, Subject subject, CountingTurns turns, Meter meter) {
        this.solver = solver;
        this.subject = subject;
        this.turns = turns;
        this.meter = meter;
    }

    /** The size is that of the formula, in literals and constraints. */
    static CountingPartner attach(Solver solver, Subject subject, long size, boolean isTrusted, Meter meter) {
        CountingPartner partner = new CountingPartner(solver, subject, new CountingTurns(size, isTrusted), meter);
        solver.setPartner(partner);
        return partner;
    }

    /** For the next question. The assignment is given by its true variables. */
    void startFrom(BitSet assignment) {
        start = assignment;
    }

    @Override
    public long patience() {
        return hasNothingToCount ? Meter.UNLIMITED : turns.forSearch();
    }

    @Override
    public void searched(long work, Outcome outcome) {
        isQuestionOpen &= outcome == Outcome.PAUSED;
        turns.onSearched(work, outcome);
    }

    @Override
    public void takeTurn(IntList assumed, long budget) {
        if (counter == null) counter = build();
        hasNothingToCount = counter == null;
        if (counter == null || patience() > 0) return;
        if (question == null || !isQuestionOpen || !assumptions.equals(assumed)) {
            if (isChoosingGroups(assumed)) {
                turns.postpone(1L + keepers.length + assumed.size());
                return;
            }
            question = ask(counter, assumed);
        }
        long before = meter.spent();
        Outcome outcome = question.run(Math.min(budget, turns.forPartner()));
        turns.onCounted(meter.spent() - before, outcome);
        isQuestionOpen = outcome == Outcome.PAUSED;
        if (outcome == Outcome.FOUND) follow(counter);
        if (outcome == Outcome.NONE)
            solver.addClause(question.core().intStream().map(Literals::not).toArray());
    }

    private @Nullable CuttingPlanes build() {
        List<Inequality> inequalities = subject.inequalities();
        if (inequalities.isEmpty()) return null;
        for (Inequality inequality : inequalities) {
            for (int literal : inequality.literals()) variables = Math.max(variables, Literals.variable(literal) + 1);
        }
        keepers = subject.keepers();
        turns.expect(shareOfSums(inequalities));
        CuttingPlanes built = new CuttingPlanes(variables, meter);
        inequalities.forEach(built::add);
        return built;
    }

    /** The share of the literals that stand in sums, as a first guess at how often counting will win. */
    private static double shareOfSums(List<Inequality> inequalities) {
        long all = 1;
        long inSums = 0;
        for (Inequality inequality : inequalities) {
            all += inequality.size();
            inSums += inequality.isClause() ? 0 : inequality.size();
        }
        return (double) inSums / (double) all;
    }

    /** The question is what the trail keeps, so that a core is news to the search. It must have got that far. */
    private boolean isChoosingGroups(IntList assumed) {
        Trail trail = solver.trail();
        meter.spend(keepers.length / 8);
        for (int keeper : keepers) {
            if (solver.isPreferred(keeper) && !trail.isTrue(keeper) && !trail.isFalse(keeper)) return true;
        }
        return trail.level() < assumed.size();
    }

    private PrefixSearch ask(CuttingPlanes asked, IntList assumed) {
        if (start != null) asked.startFrom(start);
        start = null;
        assumptions.clear();
        assumptions.addAll(assumed);
        passOnFacts(asked);
        Trail trail = solver.trail();
        IntArrayList given = new IntArrayList(assumed);
        IntArrayList choices = new IntArrayList();
        for (int keeper : keepers) {
            boolean isChoice =
                    trail.isTrue(keeper) && solver.isPreferred(keeper) && trail.levelOf(keeper) > assumed.size();
            if (isChoice) choices.add(keeper);
            else given.add(trail.isTrue(keeper) ? keeper : not(keeper));
        }
        given.removeIf(literal -> Literals.variable(literal) >= variables || knownFacts.get(literal));
        choices.removeIf(literal -> Literals.variable(literal) >= variables);
        choices.sort((int a, int b) -> Integer.compare(trail.levelOf(a), trail.levelOf(b)));
        meter.spend(given.size() + 4L * choices.size());
        return new PrefixSearch(asked, given, choices, question == null ? 0 : question.holdingAmong(choices), meter);
    }

    /** As rows, so that they stay out of what is learned. */
    private void passOnFacts(CuttingPlanes asked) {
        Trail trail = solver.trail();
        for (int i = 0; i < trail.size() && trail.isFact(trail.literalAt(i)); i++) {
            int fact = trail.literalAt(i);
            if (Literals.variable(fact) < variables && !knownFacts.get(fact)) asked.add(Inequality.ofClause(fact));
            knownFacts.set(fact);
        }
        meter.spend(trail.size() / 8);
    }

    private void follow(CuttingPlanes model) {
        IntArrayList literals = new IntArrayList(variables);
        for (int variable = 0; variable < variables; variable++)
            literals.add(model.isTrue(positive(variable)) ? positive(variable) : not(positive(variable)));
        solver.follow(literals);
        meter.spend(variables / 2);
    }
}
