package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.CHAIN_STEPS_PER_QUANTUM;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** One thread's replicas on one part, a round of each in turn. To the scheduler it is an engine that finds nothing. */
final class Annealer implements RunningEngine {
    private final Context context;
    private final PartReports reports;
    private final int wanted;
    private final Predicate<BigInteger> mayCount;
    private final SubsetSolver solver;
    private final List<Replica> replicas = new ArrayList<>();
    private long rounds;
    private long steps;

    Annealer(Context context, PartReports reports, int replicas, Predicate<BigInteger> mayCount) {
        this.context = context;
        this.reports = reports;
        this.mayCount = mayCount;
        wanted = replicas;
        solver = new SubsetSolver(context.formula(), context.meter());
    }

    @Override
    public double step(long budget) {
        if (replicas.size() < wanted) {
            addReplica(budget);
            return 0;
        }
        long end = context.meter().after(budget);
        do {
            if (replicas.get((int) (rounds % wanted)).step()) rounds++;
            steps++;
        } while (!context.meter().reached(end));
        return 0;
    }

    /** Replicas start from MUSes that are as unrelated as shrinking makes them, so that their agreement means something. */
    private void addReplica(long budget) {
        int[] groups = context.shuffled(SortedInts.range(context.formula().groups()));
        Outcome outcome =
                solver.solve(IntList.of(groups), budget + context.meter().spent() / 16);
        if (outcome == Outcome.FOUND) context.ledger().complete();
        if (outcome != Outcome.NONE) return;
        int[] mus = MusExtractor.shrink(context.formula(), groups, new BitSet(), context.meter());
        SliceDiagrams diagrams = new SliceDiagrams(context.formula(), context.random(), context.meter());
        PilotChain pilot =
                new PilotChain(diagrams, reports.part, mus, context.plan().quantum() / CHAIN_STEPS_PER_QUANTUM);
        replicas.add(new Replica(diagrams, reports, mayCount, pilot));
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        figures.accept("annealing runs", rounds);
        figures.accept("annealing steps", steps);
    }
}
