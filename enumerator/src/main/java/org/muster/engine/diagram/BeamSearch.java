package org.muster.engine.diagram;

import static org.muster.enumerator.EnumeratorTuning.BEAM_PLACES_AHEAD;
import static org.muster.enumerator.EnumeratorTuning.OPEN_LITERAL_WIDTH;
import static org.muster.enumerator.EnumeratorTuning.STATES_GROWTH_PER_WIDTH;
import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Looks for a row of {@link Items} whose cuts are narrow. A literal before a cut is open if its negation comes after it.
 * The size of a diagram there is exponential in the open literals, and a little in their occurrences so far.
 *
 * <p>A step places all remaining items of one literal, so each item comes as late as it can. Of the prefixes of each
 * length only the most promising are extended.
 */
final class BeamSearch {
    private static final int WIDEST = 2000;

    private static final int STEP_WORK = 20;

    private final int[][] literals;
    private final int[][] holders;
    private final long[] hashes;
    private final double[] sizes = new double[WIDEST + 1];
    private final int beam;
    private final Meter meter;

    /** By length, and then by the hash of their items: the prefixes that wait. */
    private final List<Long2ObjectOpenHashMap<Prefix>> waiting = new ArrayList<>();

    /** The hashes that the steps from one prefix have led to. Many literals of a large group lead to the same. */
    private final LongOpenHashSet reached = new LongOpenHashSet();

    private int length;

    /** The steps that were taken, the last first. */
    private record Steps(int literal, @Nullable Steps earlier) {}

    /** Some items, and by literal how many of them have it. */
    private record Placed(BitSet items, int[] counts) {}

    /** Most prefixes are dropped unseen, so one holds only what was placed before its last step. */
    private record Prefix(Placed before, @Nullable Steps steps, long hash, int width, double cost, double outlook) {}

    /** @param beam the number of prefixes of one length that are extended */
    BeamSearch(Items items, int beam, SplittableRandom random, Meter meter) {
        this.beam = beam;
        this.meter = meter;
        literals = IntStream.range(0, items.count()).mapToObj(items::literals).toArray(int[][]::new);
        holders = Adjacency.invert(literals, 2 * items.formula().variables());
        hashes = random.longs(literals.length).toArray();
        sizes[0] = 1;
        for (int width = 1; width <= WIDEST; width++) sizes[width] = STATES_GROWTH_PER_WIDTH * sizes[width - 1];
        waiting.add(new Long2ObjectOpenHashMap<>());
        for (int[] item : literals) {
            if (item.length > 0) waiting.add(new Long2ObjectOpenHashMap<>());
        }
        waiting.get(0).put(0, new Prefix(new Placed(new BitSet(), new int[holders.length]), null, 0, 0, 0, 0));
    }

    /** Works for about the budget, and returns whether the row is whole. */
    boolean advance(long budget) {
        for (long end = meter.after(budget); length < waiting.size() - 1; length++) {
            if (meter.reached(end)) return false;
            waiting.set(length, new Long2ObjectOpenHashMap<>(0)).values().stream()
                    .sorted(Comparator.comparingDouble(Prefix::outlook))
                    .limit(beam)
                    .forEachOrdered(this::extend);
        }
        return true;
    }

    /** The sum over all cuts of the sizes that their widths suggest. */
    double cost() {
        return whole().cost();
    }

    /** Items without literals come last. */
    int[] row() {
        List<int[]> backwards = new ArrayList<>();
        for (Steps steps = whole().steps(); steps != null; steps = steps.earlier())
            backwards.add(holders[steps.literal()]);
        IntStream placed = IntStream.rangeClosed(1, backwards.size())
                .flatMap(i -> Arrays.stream(backwards.get(backwards.size() - i)));
        return IntStream.concat(placed, IntStream.range(0, literals.length))
                .distinct()
                .toArray();
    }

    private Prefix whole() {
        return waiting.get(length).values().iterator().next();
    }

    /** While a literal is open, it keeps to the variables that it has met. */
    private void extend(Prefix prefix) {
        int[] counts = prefix.before().counts().clone();
        Placed placed = new Placed((BitSet) prefix.before().items().clone(), counts);
        Steps steps = prefix.steps();
        if (steps != null) {
            for (int item : holders[steps.literal()]) {
                if (!placed.items().get(item)) place(item, counts);
                placed.items().set(item);
            }
        }
        meter.spend(STEP_WORK + counts.length / 2);
        reached.clear();
        for (int literal = 0; literal < counts.length; literal++) {
            boolean isNear = prefix.width() == 0 || counts[literal] + counts[not(literal)] > 0;
            if (isNear && counts[literal] < holders[literal].length) tryStep(prefix, placed, literal);
        }
    }

    private void tryStep(Prefix prefix, Placed placed, int literal) {
        meter.spend(STEP_WORK + holders[literal].length);
        long hash = prefix.hash();
        for (int item : holders[literal]) hash ^= placed.items().get(item) ? 0 : hashes[item];
        if (!reached.add(hash)) return;
        int longer = length;
        int width = prefix.width();
        double cost = prefix.cost();
        for (int item : holders[literal]) {
            if (placed.items().get(item)) continue;
            longer++;
            width += place(item, placed.counts());
            cost += sizes[Math.min(WIDEST, width)];
        }
        for (int item : holders[literal]) {
            if (placed.items().get(item)) continue;
            for (int member : literals[item]) placed.counts()[member]--;
        }
        Prefix rival = waiting.get(longer).get(hash);
        if (rival != null && rival.cost() <= cost) return;
        double outlook = cost + BEAM_PLACES_AHEAD * sizes[Math.min(WIDEST, width)];
        waiting.get(longer)
                .put(hash, new Prefix(placed, new Steps(literal, prefix.steps()), hash, width, cost, outlook));
    }

    /** Returns by how much the cut widens. */
    private int place(int item, int[] counts) {
        int change = 0;
        for (int literal : literals[item]) {
            change -= widthOf(literal, counts) + widthOf(not(literal), counts);
            counts[literal]++;
            change += widthOf(literal, counts) + widthOf(not(literal), counts);
        }
        meter.spend(2L * literals[item].length);
        return change;
    }

    private int widthOf(int literal, int[] counts) {
        boolean isOpen = counts[literal] > 0 && counts[not(literal)] < holders[not(literal)].length;
        return isOpen ? OPEN_LITERAL_WIDTH + counts[literal] : 0;
    }
}
