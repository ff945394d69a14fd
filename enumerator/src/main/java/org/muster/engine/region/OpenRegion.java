package org.muster.engine.region;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.HittingSets;
import org.muster.family.MusDiagram;
import org.muster.family.OutOfNodes;
import org.muster.schedule.Claim;
import org.muster.schedule.Context;
import org.muster.solver.work.SortedInts;

/**
 * A region that is still growing. MUSes multiply where correction sets only add up, so each round tries several
 * additions and keeps the one that multiplies the MUSes most for the growth in MCSes and nodes. A round that yields
 * little is a setback, and doubles the budgets.
 */
final class OpenRegion {
    private static final int ROUND_QUANTA = 8;
    private static final int LEAST_TRIALS = 4;
    private static final int MOST_TRIALS = 16;
    private static final int MOST_SETBACKS = 3;

    /** A trial may bring this many MCSes, and a twentieth of those that there are. */
    private static final int NEW_CORRECTIONS = 20;

    /** Bulk is counted in MCSes, plus a base so that the first few do not seem dear. */
    private static final int BASE_BULK = 100;

    private static final double NODES_PER_CORRECTION = 100;

    /** About what doubling the MUSes for one more MCS scores; it needs no rival. */
    private static final double FINE_MERIT = 30;

    private final Context context;
    private final Additions additions;

    /** What it took to find the first MUS, which tells how hard the formula is. */
    private final long hardness;

    private final int[] seed;
    private @Nullable Region region;
    private double muses;
    private double bulk;
    private long work;
    private double found;
    private long trialWork;
    private int setbacks;

    private record Trial(Region region, MusDiagram diagram, Diagrams table, double muses, double bulk, long work) {}

    OpenRegion(Context context, Additions additions, int[] mus, double weight, long hardness) {
        this.context = context;
        this.additions = additions;
        this.hardness = hardness;
        seed = mus;
        muses = found = weight;
        bulk = BASE_BULK + mus.length;
        work = hardness;
        trialWork = hardness / 8;
    }

    boolean isSpent() {
        return setbacks > MOST_SETBACKS;
    }

    /** Runs one round, and returns about how many new MUSes it delivered. */
    double grow() {
        long start = context.meter().spent();
        if (region == null) region = Region.of(seed, context.formula(), context.meter());
        Trial best = bestTrial(region);
        if (best == null && region.holdsEveryMus()) context.ledger().complete();
        double gain = best == null ? 0 : adopt(best);
        long cost = context.meter().spent() - start;
        setbacks = gain * work > found * cost / 2 ? Math.max(0, setbacks - 1) : setbacks + 1;
        work += cost;
        found += gain;
        return gain;
    }

    private @Nullable Trial bestTrial(Region current) {
        long quantum = context.plan().quantum();
        long roundBudget = ROUND_QUANTA * quantum + hardness / 16;
        List<int[]> proposals = additions.propose(current, (quantum / 10 + hardness / 200) << setbacks, roundBudget);
        long end = context.meter().after(roundBudget);
        Trial best = null;
        for (int i = 0; i < Math.min(proposals.size(), MOST_TRIALS); i++) {
            if (context.meter().reached(end) && (best != null || i >= LEAST_TRIALS)) break;
            if (best != null && merit(best) > FINE_MERIT) break;
            Trial trial = attempt(current, proposals.get(i), (2 * (quantum + trialWork)) << setbacks);
            if (trial == null) continue;
            boolean isBetter = best == null || merit(trial) > merit(best);
            if (best != null) (isBetter ? best : trial).table().close();
            if (isBetter) best = trial;
        }
        return best;
    }

    private double merit(Trial trial) {
        return StrictMath.log(trial.muses() / muses) / (0.01 + Math.max(0, StrictMath.log(trial.bulk() / bulk)));
    }

    private @Nullable Trial attempt(Region current, int[] addition, long budget) {
        long start = context.meter().spent();
        int most = current.correctionCount() * 21 / 20 + (NEW_CORRECTIONS << setbacks);
        Region grown = Growth.of(current, addition, context.formula(), most, budget, context.meter());
        if (grown == null) return null;
        Diagrams table = new Diagrams(context.plan().nodes(), context.meter());
        try {
            MusDiagram diagram = HittingSets.of(grown.localCorrections(), grown.groups(), table, budget);
            if (diagram != null) {
                double count = context.ledger().estimate(diagram.all());
                double size = BASE_BULK + grown.correctionCount() + table.nodes() / NODES_PER_CORRECTION;
                return new Trial(
                        grown, diagram, table, count, size, context.meter().spent() - start);
            }
        } catch (OutOfNodes e) {
            // Like a trial that is out of budget, this one is dropped.
        }
        table.close();
        return null;
    }

    private double adopt(Trial trial) {
        try {
            Claim claim = new Claim(
                    SortedInts.of(trial.region().groups()), trial.region().corrections());
            double gain = context.ledger().claim(claim, trial.diagram());
            region = trial.region();
            muses = trial.muses();
            bulk = trial.bulk();
            trialWork = Math.max(trial.work(), trialWork * 3 / 4);
            return gain;
        } catch (OutOfNodes e) {
            return 0;
        } finally {
            trial.table().close();
        }
    }
}
