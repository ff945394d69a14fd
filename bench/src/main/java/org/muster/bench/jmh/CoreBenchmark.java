package org.muster.bench.jmh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Random;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.openjdk.jmh.annotations.Benchmark;

/** The CDCL core in its steady state, where it should allocate nothing. */
public class CoreBenchmark extends Harness {
    private static final int VARIABLES = 1000;

    private final Solver loose = randomThreeSat(3.0);
    private final Solver hopeless = randomThreeSat(4.5);
    private final IntList none = IntList.of();

    private Solver randomThreeSat(double density) {
        Random random = new Random(1);
        Solver solver = new Solver(VARIABLES, meter);
        for (int i = 0; i < density * VARIABLES; i++)
            solver.addClause(random.ints(3, 0, 2 * VARIABLES).toArray());
        return solver;
    }

    /** One descent to a model, along the saved phases and so without conflicts. */
    @Benchmark
    public Outcome propagation() {
        loose.propagateFacts();
        return loose.solve(none, Meter.UNLIMITED);
    }

    /** One conflict: the search up to it, its analysis, and its share of restarts and reductions. */
    @Benchmark
    public long analysis() {
        long before = hopeless.conflicts();
        while (hopeless.conflicts() == before) {
            if (hopeless.solve(none, 0) != Outcome.PAUSED) throw new IllegalStateException("the formula is too easy");
        }
        return hopeless.conflicts();
    }
}
