package org.muster.formula.subsets;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.LocalSearch;
import org.muster.solver.work.Meter;

/** Finds assignments of a formula with sums that violate few clauses, each time another. */
final class NearModels {
    /** Those of the last call. */
    final BitSet trueVariables = new BitSet();

    final BitSet violatedGroups = new BitSet();

    private final GroupedCnf formula;
    private final LocalSearch search;
    private final Meter meter;

    NearModels(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        search = LocalSearch.of(
                formula.variables(),
                IntStream.range(0, formula.clauses().length)
                        .mapToObj(formula::inequality)
                        .toList(),
                meter);
    }

    /** Keeps the best of the second half of the budget. The first half leads away from the last one. */
    void next(long budget) {
        Assignment assignment = search.assignment;
        search.run(budget / 2);
        int fewest = Integer.MAX_VALUE;
        for (long end = meter.after(budget / 2); ; search.step()) {
            if (assignment.violatedCount() < fewest) {
                fewest = assignment.violatedCount();
                record(assignment);
            }
            if (fewest == 0 || meter.reached(end)) return;
        }
    }

    private void record(Assignment assignment) {
        for (int variable = 0; variable < formula.variables(); variable++)
            trueVariables.set(variable, assignment.isTrue(Literals.positive(variable)));
        violatedGroups.clear();
        for (int i = 0; i < assignment.violatedCount(); i++) {
            int owner = formula.owner(assignment.violatedAt(i));
            if (owner != GroupedCnf.HARD) violatedGroups.set(owner);
        }
        meter.spend(formula.variables() / 2);
    }
}
