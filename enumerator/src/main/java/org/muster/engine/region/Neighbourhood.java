package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.ADDITION_TRIMMING_CALLS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** A region and some rings of groups around it, as a formula of their own in which the region's groups come first. */
final class Neighbourhood {
    private static final int[] NONE = {};

    private final Region region;
    private final Extension extension;
    private final int regionSize;
    private final int[][] rings;
    private final SubsetSolver solver;
    private final SplittableRandom random;
    private final Meter meter;
    private final IntArrayList selected = new IntArrayList();

    Neighbourhood(Region region, int[][] rings, SplittableRandom random, Meter meter) {
        this.region = region;
        this.rings = rings;
        this.random = random;
        this.meter = meter;
        regionSize = region.groups().length;
        extension = new Extension(
                region, Arrays.stream(rings).flatMapToInt(Arrays::stream).toArray(), meter);
        solver = new SubsetSolver(extension.formula, meter);
    }

    /** Ascending groups of the whole formula; empty if there are none here, or a SAT call exceeds the budget. */
    int[] additionAgainst(Correction target, long budget) {
        selected.clear();
        for (int group = 0; group < regionSize; group++) {
            if (!SortedInts.contains(target.members, group)) selected.add(group);
        }
        int inside = selected.size();
        int first = regionSize;
        for (int[] ring : rings) {
            int turn = random.nextInt(ring.length + 1);
            for (int i = 0; i < ring.length; i++) selected.add(first + (i + turn) % ring.length);
            first += ring.length;
            Outcome outcome =
                    ring.length == 0 ? Outcome.FOUND : solver.solveViolating(target.members, selected, budget);
            if (outcome == Outcome.PAUSED) return NONE;
            if (outcome == Outcome.NONE) {
                trim(target.members, inside, budget);
                return selected.subList(inside, selected.size())
                        .intStream()
                        .map(group -> extension.groups[group])
                        .sorted()
                        .toArray();
            }
        }
        return NONE;
    }

    /** The number of witnesses that the last addition breaks. */
    int broken(int size) {
        int[] added = selected.subList(selected.size() - size, selected.size()).toIntArray();
        meter.spend(4L * size * region.known.size());
        return (int) region.known.stream()
                .filter(correction -> extension.carry(correction.witness, added) == null)
                .count();
    }

    /** Deletion within a budget. A group that stays although it could go harms nothing but speed. */
    private void trim(int[] violated, int inside, long budget) {
        long end = meter.after(ADDITION_TRIMMING_CALLS * budget);
        keepCore(inside);
        for (int needed = inside; selected.size() > Math.max(needed, inside + 1) && !meter.reached(end); ) {
            int candidate = selected.popInt();
            if (solver.solveViolating(violated, selected, budget) == Outcome.NONE) keepCore(needed);
            else selected.add(needed++, candidate);
        }
    }

    private void keepCore(int from) {
        int[] core = solver.core();
        int size = from;
        for (int i = from; i < selected.size(); i++) {
            if (SortedInts.contains(core, selected.getInt(i))) selected.set(size++, selected.getInt(i));
        }
        selected.size(size);
    }
}
