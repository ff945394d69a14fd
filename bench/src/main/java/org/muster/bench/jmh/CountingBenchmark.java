package org.muster.bench.jmh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cutting.CuttingPlanes;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.LocalSearch;
import org.muster.solver.simplex.Simplex;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SolverTuning;
import org.openjdk.jmh.annotations.Benchmark;

/** The hot loops of reasoning on sums, on random rows whose relaxation holds and which no search settles in a run. */
public class CountingBenchmark extends Harness {
    private static final int VARIABLES = 400;
    private static final int ROW_LENGTH = 30;

    private final Random random = new Random(1);
    private final List<Inequality> rows = equations();
    private final CuttingPlanes cuttingPlanes = new CuttingPlanes(
            VARIABLES, List.of(CuttingPlanes.Mode.PLAIN), SolverTuning.GREATEST_LEARNED_DEGREE, meter);
    private final Simplex simplex = new Simplex(VARIABLES, meter);
    private final LocalSearch localSearch = LocalSearch.of(VARIABLES, rows, meter);
    private int fixed;

    public CountingBenchmark() {
        rows.forEach(cuttingPlanes::add);
        rows.forEach(simplex::add);
    }

    /** Each sum must be half of its total, which a half for each variable meets to within the rounding. */
    private List<Inequality> equations() {
        List<Inequality> pairs = new ArrayList<>();
        for (int i = 0; i < VARIABLES / 8; i++) {
            int[] literals = random.ints(0, VARIABLES)
                    .distinct()
                    .limit(ROW_LENGTH)
                    .map(Literals::positive)
                    .toArray();
            long[] weights = random.longs(ROW_LENGTH, 1, 100).toArray();
            long half = Arrays.stream(weights).sum() / 2;
            pairs.add(new Inequality(literals, weights, half));
            pairs.add(new Inequality(literals, weights, half + 1).negated());
        }
        return pairs;
    }

    /** One conflict: the search up to it, its analysis, and its share of restarts and reductions. */
    @Benchmark
    public long cuttingPlanes() {
        long before = cuttingPlanes.conflicts();
        while (cuttingPlanes.conflicts() == before) {
            if (cuttingPlanes.solve(IntList.of(), 0) != Outcome.PAUSED)
                throw new IllegalStateException("the rows are too easy");
        }
        return cuttingPlanes.conflicts();
    }

    /** One warm start: a variable is freed, the next is fixed against its value, and the simplex mends the rest. */
    @Benchmark
    public Outcome simplex() {
        simplex.setBounds(fixed, 0, 1);
        fixed = (fixed + 1) % VARIABLES;
        int value = simplex.value(fixed) > 0.5 ? 0 : 1;
        simplex.setBounds(fixed, value, value);
        return simplex.solve(Meter.UNLIMITED);
    }

    /** One flip. */
    @Benchmark
    public int localSearch() {
        localSearch.step();
        return localSearch.assignment.violatedCount();
    }
}
