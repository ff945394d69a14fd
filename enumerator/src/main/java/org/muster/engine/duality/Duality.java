package org.muster.engine.duality;

import static org.muster.enumerator.EnumeratorTuning.DUALITY_COUNTING_PROMISE;
import static org.muster.enumerator.EnumeratorTuning.DUALITY_FEW_CORRECTIONS;
import static org.muster.enumerator.EnumeratorTuning.DUALITY_LISTING_PROMISE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.muster.family.Diagrams;
import org.muster.family.HittingSets;
import org.muster.family.MusDiagram;
import org.muster.family.OutOfNodes;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Lists all MCSes of a part, whose minimal hitting sets are all its MUSes (Reiter 1987; Liffiton and Sakallah 2008). It
 * gives nothing before the end, but is the quickest way there when the MCSes are few.
 */
public final class Duality implements RunningEngine {
    private final Context context;
    private final Known known;
    private final CorrectionSets search;
    private final List<int[]> corrections = new ArrayList<>();
    private boolean hasAll;
    private boolean isOutOfNodes;
    private long diagramWork;

    /** The MCSes that any thread has found, each once. */
    private static final class Known {
        private final List<int[]> inOrder = new ArrayList<>();
        private final Set<int[]> distinct = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);

        synchronized void add(int[] correction) {
            if (distinct.add(correction)) inOrder.add(correction);
        }

        synchronized List<int[]> from(int place) {
            return List.copyOf(inOrder.subList(place, inOrder.size()));
        }
    }

    private Duality(Context context, Known known) {
        this.context = context;
        this.known = known;
        search = new CorrectionSets(context.formula(), context.meter());
        search.shuffle(context.random());
    }

    public static Function<Context, RunningEngine> sharingCorrections() {
        Known known = new Known();
        return context -> new Duality(context, known);
    }

    @Override
    public double step(long budget) {
        if (!hasAll) collect(context.meter().after(budget));
        return hasAll ? dualise(budget + 3 * diagramWork) : 0;
    }

    private void collect(long end) {
        catchUp(Set.of());
        Set<int[]> own = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
        Outcome outcome;
        do {
            outcome = search.next(context.meter().until(end));
            if (outcome != Outcome.FOUND) break;
            int[] correction = search.current();
            own.add(correction);
            known.add(correction);
        } while (!context.meter().reached(end));
        catchUp(own);
        hasAll = outcome == Outcome.NONE;
    }

    /** The search has excluded its own already. */
    private void catchUp(Set<int[]> own) {
        for (int[] correction : known.from(corrections.size())) {
            corrections.add(correction);
            if (!own.contains(correction)) search.exclude(correction);
        }
    }

    private double dualise(long budget) {
        long start = context.meter().spent();
        try (Diagrams table = new Diagrams(context.plan().nodes(), context.meter())) {
            MusDiagram muses = HittingSets.of(
                    corrections, SortedInts.range(context.formula().groups()), table, budget);
            if (muses != null) return context.ledger().claimAll(muses);
        } catch (OutOfNodes e) {
            isOutOfNodes = true;
        }
        diagramWork += context.meter().spent() - start;
        return 0;
    }

    @Override
    public double promise() {
        if (isOutOfNodes) return 0;
        double hope = hasAll ? 1 : DUALITY_FEW_CORRECTIONS / (DUALITY_FEW_CORRECTIONS + corrections.size());
        return (context.plan().counting() ? DUALITY_COUNTING_PROMISE : DUALITY_LISTING_PROMISE) * hope * hope;
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        figures.accept("duality MCSes", corrections.size());
    }
}
