package org.muster.query;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.schedule.Batch;
import org.muster.schedule.Scheduler;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Keeps the smallest MUS seen, and proves it so in either of two ways, by turns: the engines deliver all MUSes, or no
 * part has a smaller hitting set of its MCSes. The derivations must share nothing.
 */
public final class Smallest {
    private final Derivations derivations;
    private final Meter meter;

    /** By derivation: the size of its smallest set. */
    private final int[] costs;

    private final Deque<Part> unproven;
    private @Nullable CheaperCores prover;
    private int @Nullable [] best;

    public Smallest(Kernel kernel, Meter meter) {
        derivations = kernel.derivations();
        this.meter = meter;
        unproven = new ArrayDeque<>(kernel.parts());
        costs = new int[derivations.size()];
        Arrays.fill(costs, 1);
        for (int node = derivations.leaves(); node < costs.length; node++) {
            int first = costs[derivations.first(node)];
            int second = costs[derivations.second(node)];
            costs[node] = derivations.isEither(node) ? Math.min(first, second) : first + second;
        }
    }

    public void search(Scheduler scheduler, long quantum) {
        while (!unproven.isEmpty() && !(scheduler.isOver() && scheduler.isComplete())) {
            if (!scheduler.isOver()) scheduler.step();
            for (Batch batch = scheduler.poll(); batch != null; batch = scheduler.poll()) offer(batch);
            prove(quantum);
        }
    }

    private void prove(long quantum) {
        Part part = unproven.getFirst();
        if (prover == null)
            prover = new CheaperCores(
                    part.formula(),
                    Arrays.stream(part.nodes()).map(node -> costs[node]).toArray(),
                    meter);
        Outcome outcome = prover.next(best == null ? Integer.MAX_VALUE : best.length, quantum);
        if (outcome == Outcome.FOUND) offer(new Batch(part, Family.of(prover.mus())));
        if (outcome != Outcome.NONE) return;
        unproven.removeFirst();
        prover = null;
    }

    private void offer(Batch batch) {
        Family family = batch.family();
        int[] least = new int[family.nodes()];
        least[Family.NONE] = Integer.MAX_VALUE;
        for (int node = Family.END + 1; node < least.length; node++) {
            least[node] = Math.min(least[family.low(node)], least[family.high(node)] + costs[batch.derivation(node)]);
        }
        if (best == null || least[family.root()] < best.length) {
            int[] members = batch.follow(node -> least[family.low(node)] == least[node]);
            best = derivations.expand(members, node -> costs[derivations.first(node)] == costs[node]);
        }
        meter.spend(least.length);
    }

    /** Ascending. */
    public Optional<int[]> best() {
        return Optional.ofNullable(best);
    }
}
