package org.muster.engine.diagram;

import static org.muster.solver.cdcl.Literals.not;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * Rearranges a row of {@link Items} so that its cuts are narrow. A literal before a cut is open if its negation comes
 * after it, and the size of a diagram there is exponential in the open literals. Each group that has one adds a little,
 * so the row has a direction. Each move takes out one item, and puts it back at a place drawn by the cost of all places.
 */
final class Annealing {
    /** The width of an open literal, where each occurrence in a group adds 1. */
    private static final int LITERAL = 4;

    private static final double GROWTH_PER_WIDTH = 1.077;
    private static final double HOT = 0.1;
    private static final double COLD = 0.001;
    private static final double HOPELESS_EXCESS = 6;
    private static final int WIDEST = 5000;

    private final int[][] literals;
    private final int[] occurrenceWidths;
    private final SplittableRandom random;
    private final Meter meter;
    private final double[] powers = new double[WIDEST + 1];
    private final int[] row;

    /** By literal: the places of its first and last item, without the one that is out. */
    private final int[] first;

    private final int[] last;
    private final boolean[] isMoving;

    /** By cut, as changes from the cut before: its width, and what the item adds if it stands before or after it. */
    private final int[] widths;

    private final int[] ifBefore;
    private final int[] ifAfter;
    private final double[] costs;
    private final int passes;
    private final long moveWork;
    private long moves;
    private double temperature;
    private double cost;

    Annealing(Items items, int[] start, int passes, SplittableRandom random, Meter meter) {
        this.passes = passes;
        this.random = random;
        this.meter = meter;
        literals = IntStream.range(0, items.count()).mapToObj(items::literals).toArray(int[][]::new);
        occurrenceWidths = IntStream.range(0, items.count())
                .map(item -> items.owner(item) == GroupedCnf.HARD ? 0 : 1)
                .toArray();
        row = start.clone();
        moveWork = items.count() + items.formula().size() + items.formula().variables();
        first = new int[2 * items.formula().variables()];
        last = new int[first.length];
        isMoving = new boolean[first.length];
        widths = new int[row.length + 1];
        ifBefore = new int[row.length + 1];
        ifAfter = new int[row.length + 1];
        costs = new double[row.length];
        powers[0] = 1;
        for (int width = 1; width <= WIDEST; width++) powers[width] = GROWTH_PER_WIDTH * powers[width - 1];
    }

    /** Works for about the budget, and returns whether the row has cooled. */
    boolean cool(long budget) {
        long end = meter.after(budget);
        for (; moves < (long) passes * row.length; moves++) {
            if (meter.reached(end)) return false;
            if (moves % row.length == 0)
                temperature = HOT * StrictMath.pow(COLD / HOT, moves / ((double) passes * row.length));
            move(random.nextInt(row.length));
        }
        return true;
    }

    int[] row() {
        return row;
    }

    /** The sum over all cuts of the sizes that their widths suggest. */
    double cost() {
        return cost;
    }

    private void move(int from) {
        int item = row[from];
        int others = row.length - 1;
        System.arraycopy(row, from + 1, row, from, others - from);
        measureCuts(item, others);
        priceAllPlaces();
        int to = draw();
        System.arraycopy(row, to, row, to + 1, others - to);
        row[to] = item;
        meter.spend(moveWork);
    }

    private void measureCuts(int item, int others) {
        Arrays.fill(first, others);
        Arrays.fill(last, -1);
        for (int place = 0; place < others; place++) {
            for (int literal : literals[row[place]]) {
                first[literal] = Math.min(first[literal], place);
                last[literal] = place;
            }
        }
        Arrays.fill(widths, 0);
        Arrays.fill(ifBefore, 0);
        Arrays.fill(ifAfter, 0);
        for (int literal = 0; literal < first.length; literal++)
            widen(widths, first[literal], last[not(literal)], LITERAL);
        for (int literal : literals[item]) {
            widen(ifBefore, -1, Math.min(first[literal], last[not(literal)]), LITERAL);
            widen(ifBefore, -1, last[not(literal)], occurrenceWidths[item]);
            widen(ifAfter, Math.max(first[not(literal)], last[literal]), others, LITERAL);
            isMoving[literal] = true;
        }
        for (int place = 0; place < others; place++) {
            int width = occurrenceWidths[row[place]];
            for (int literal : literals[row[place]]) {
                widen(widths, place, last[not(literal)], width);
                if (isMoving[not(literal)]) widen(ifAfter, Math.max(place, last[not(literal)]), others, width);
            }
        }
        for (int literal : literals[item]) isMoving[literal] = false;
    }

    /** Widens the cuts that lie after one place and before another. */
    private static void widen(int[] changes, int after, int before, int width) {
        if (after >= before) return;
        changes[after + 1] += width;
        changes[before + 1] -= width;
    }

    /** A place pays for the cuts up to it with the item after them, and for the rest with the item before them. */
    private void priceAllPlaces() {
        double difference = 0;
        double allBefore = 0;
        double least = Double.MAX_VALUE;
        int widthBefore = 0;
        int widthAfter = 0;
        for (int cut = 0; cut < costs.length; cut++) {
            widthBefore += widths[cut] + ifBefore[cut];
            widthAfter += widths[cut] + ifAfter[cut];
            costs[cut] = difference + powers[Math.min(WIDEST, widthAfter)];
            least = Math.min(least, costs[cut]);
            difference = costs[cut] - powers[Math.min(WIDEST, widthBefore)];
            allBefore += powers[Math.min(WIDEST, widthBefore)];
        }
        for (int place = 0; place < costs.length; place++) costs[place] -= least;
        cost = Math.max(1, allBefore + least);
    }

    private int draw() {
        double scale = 1 / (cost * temperature);
        double mass = 0;
        int chosen = 0;
        for (int place = 0; place < costs.length; place++) {
            double excess = costs[place] * scale;
            if (excess > HOPELESS_EXCESS) continue;
            // Close to exp(-excess), and both quicker and the same on every machine.
            double odds = 1 / (1 + excess * (1 + excess * (0.5 + excess * 0.25)));
            mass += odds;
            if (random.nextDouble() * mass <= odds) chosen = place;
        }
        return chosen;
    }
}
