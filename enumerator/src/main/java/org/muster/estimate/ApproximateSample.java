package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.DRAWS_PER_RUN;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.query.SetSource;
import org.muster.run.Run;

/**
 * Draws that are about uniform, of which there are none until the count has an estimate. Parts are chosen by their
 * counts. An exact part is drawn from exactly; in any other the pilot chains walk on.
 */
public final class ApproximateSample implements SetSource {
    private final Run run;
    private final SplittableRandom random;
    private final Map<PartReports, List<Muses>> delivered = new HashMap<>();

    /** By the logarithm of the number of MUSes that come before them. */
    private final TreeMap<Double, Supplier<int[]>> sources = new TreeMap<>();

    private double logTotal = Logs.ZERO;
    private long remaining;
    private @Nullable Estimation estimation;

    public ApproximateSample(Run run, long count) {
        this.run = run;
        random = new SplittableRandom(run.settings.seed).split();
        remaining = count;
    }

    @Override
    public int next(int[] positions) {
        if (estimation == null) estimation = prepare();
        if (remaining-- > 0 && !sources.isEmpty()) {
            double place = logTotal + StrictMath.log(random.nextDouble());
            return SetSource.copy(
                    sources.headMap(place, true).lastEntry().getValue().get(), positions);
        }
        estimation.finish();
        return END;
    }

    private Estimation prepare() {
        Estimation search = new Estimation(run, true, count -> true);
        Evidence evidence = search.until(
                figures -> figures.doubt() == null,
                (reports, muses) -> delivered
                        .computeIfAbsent(reports, key -> new ArrayList<>())
                        .add(muses));
        run.counted = BigInteger.ZERO;
        List<Figures> figures = evidence.figuresByPart();
        for (int i = 0; i < figures.size(); i++) {
            PartReports reports = search.allReports().get(i);
            if (evidence.parts().get(i).exact()) addFamilies(reports);
            else addChains(reports, Logs.of(figures.get(i).value()));
        }
        delivered.clear();
        return search;
    }

    private void addFamilies(PartReports reports) {
        for (Muses family : delivered.getOrDefault(reports, List.of())) {
            Distribution muses = new Distribution(family, reports.part::logWeight, run.meter);
            add(muses.logTotal(), () -> reports.part.expand(muses.draw(random), random));
        }
    }

    private void addChains(PartReports reports, double logCount) {
        WeightedPart part = reports.part;
        List<PartReports.Position> starts = reports.positions();
        for (PartReports.Position start : starts) {
            Chain chain = new Chain(new SliceDiagrams(part.formula(), random, run.meter), part, start.mus());
            add(logCount - StrictMath.log(starts.size()), () -> {
                for (long i = 0; i <= start.steps() / DRAWS_PER_RUN; i++) chain.step(start.slicing());
                return part.expand(part.withCommonGroups(chain.mus()), random);
            });
        }
    }

    private void add(double logCount, Supplier<int[]> source) {
        sources.put(logTotal, source);
        logTotal = Logs.sum(logTotal, logCount);
    }
}
