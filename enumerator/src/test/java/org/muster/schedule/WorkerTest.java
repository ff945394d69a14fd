package org.muster.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.solver.work.Meter;
import org.muster.testing.SmallCnf;

/** A worker with two engines, of which the first waits while another thread sweeps. */
class WorkerTest {
    private static final long QUANTUM = 100;

    private final CountingEngine first = new CountingEngine();
    private final CountingEngine second = new CountingEngine();

    private static final class CountingEngine implements EngineType {
        int steps;
        boolean waits;

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public int headStart() {
            return 0;
        }

        @Override
        public boolean suits(GroupedCnf formula) {
            return true;
        }

        @Override
        public Function<Context, RunningEngine> factory() {
            return context -> new RunningEngine() {
                @Override
                public double step(long budget) {
                    context.meter().spend(budget);
                    steps++;
                    return 0;
                }

                @Override
                public boolean isWaiting() {
                    return waits;
                }
            };
        }
    }

    private static void run(Worker worker) {
        for (int i = 0; i < 20; i++) assertTrue(worker.step());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void returnsToAPartOnceTheOtherThreadHasFailed(boolean counting) {
        Plan plan = new Plan(List.of(first, second), Set.of(), false, counting, 0, QUANTUM, new NodeAllowance(0));
        Kernel kernel = Kernel.whole(new SmallCnf(0).cnf());
        Task task = Task.of(kernel.parts().get(0), kernel.derivations(), new BitSet(), plan, (batch, muses) -> {});
        Worker worker = new Worker(0, List.of(task), plan, new Caller(Meter.unstoppable()), (name, amount) -> {});
        first.waits = true;
        run(worker);
        assertEquals(1, first.steps);
        assertEquals(counting, second.steps == 0);
        assertEquals(counting, worker.shouldRest());

        first.waits = false;
        second.steps = 0;
        run(worker);
        assertTrue(first.steps > 5 && second.steps > 5);
        assertFalse(worker.shouldRest());
    }
}
