package org.muster.run;

import static org.muster.enumerator.EnumeratorTuning.PRECHECK_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.PRECHECK_WORK_PER_SIZE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Part;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.Satisfiability;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** What the {@link Precheck} knows of one component of a formula. */
sealed class Component permits ComponentWithSums {
    /** Both are replaced if the formula turns out to hide a count. */
    Part part;

    GroupedCnf formula;
    final Meter meter;
    private final long firstBudget;
    private @Nullable Outcome outcome;
    private @Nullable MusExtractor extractor;

    Component(Part part, Run run) {
        this.part = part;
        formula = part.formula();
        meter = run.meter;
        firstBudget = PRECHECK_QUANTA * run.settings.quantum + PRECHECK_WORK_PER_SIZE * formula.size();
    }

    static Component of(Part part, Run run) {
        return part.formula().hasSums() ? new ComponentWithSums(part, run) : new Component(part, run);
    }

    /** That of a first call, on a budget. */
    final Outcome outcome() {
        if (outcome == null) outcome = decide(firstBudget);
        return outcome;
    }

    Outcome decide(long budget) {
        Satisfiability.Decision decision = Satisfiability.decide(formula, budget, meter);
        if (decision.isByHiddenCount()) {
            formula = formula.hidingCount(meter);
            part = new Part(formula, part.nodes());
        }
        return decision.outcome();
    }

    final boolean hardClausesFail() {
        return formula.clauseCount(GroupedCnf.HARD) > 0
                && outcome() != Outcome.FOUND
                && Satisfiability.hardClausesFail(formula, meter);
    }

    /** Once it is refuted: a MUS, in the user's groups. */
    final int[] mus() {
        return usersGroups(findMus());
    }

    int[] findMus() {
        return shrink(allGroups());
    }

    final int[] allGroups() {
        return SortedInts.range(formula.groups());
    }

    final int[] shrink(int[] groups) {
        extractor = new MusExtractor(formula, meter);
        return extractor.shrink(groups, new BitSet());
    }

    /** After {@link #mus} was cut short: the least unsatisfiable set that it had come to. */
    final Optional<int[]> core() {
        return extractor == null ? Optional.empty() : Optional.of(usersGroups(extractor.core()));
    }

    private int[] usersGroups(int[] groups) {
        return Arrays.stream(groups).map(group -> part.nodes()[group]).toArray();
    }
}
