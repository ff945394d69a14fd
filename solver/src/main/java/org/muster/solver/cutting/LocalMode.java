package org.muster.solver.cutting;

import java.util.List;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;

/** A {@link LocalSearch} on the given rows, under the literals of level 0. */
final class LocalMode {
    final Assignment assignment;
    private final LocalSearch search;
    private final Meter meter;

    LocalMode(int variables, List<Inequality> given, Meter meter) {
        this.meter = meter;
        int[][] rows = given.stream().map(Inequality::literals).toArray(int[][]::new);
        Assignment.Weights weights = new Assignment.Weights(
                (row, index) -> given.get(row).weights()[index],
                row -> given.get(row).degree());
        assignment = new Assignment(variables, rows, weights, meter);
        search = new LocalSearch(assignment, variables, rows, meter);
    }

    /** The trail must hold level 0 alone. */
    void start(boolean[] model, SlackPropagation state) {
        assignment.copy(model);
        search.restart();
        for (int position = 0; position < state.size; position++) search.fix(state.trail[position]);
    }

    /** Returns whether all rows hold. */
    boolean run(long budget) {
        long end = meter.after(budget);
        while (assignment.violatedCount() > 0) {
            search.step();
            if (meter.reached(end)) break;
        }
        return assignment.violatedCount() == 0;
    }
}
