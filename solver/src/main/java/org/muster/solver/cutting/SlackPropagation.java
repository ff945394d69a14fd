package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Meter;

/**
 * Rows and a trail. The slack of a row is the weight that it can still lose, and a literal that is heavier than that is
 * implied. Level 0 holds the facts, and after them the assumptions of a call with all that they imply.
 */
final class SlackPropagation {
    private static final long[] NO_OCCURRENCES = {};

    final List<SortedRow> rows = new ArrayList<>();
    /** By literal: 1 if true, -1 if false. */
    final byte[] values;

    final int[] levels;
    final int[] positions;
    final @Nullable SortedRow[] reasons;
    final int[] trail;
    int size;

    private final Branching branching;
    private final Meter meter;
    private final IntArrayList levelStarts = new IntArrayList();
    /** By literal: pairs of the number of a row and the literal's weight there. */
    private final long[][] occurrences;

    private final int[] occurrenceCounts;
    /** By row: its slack less {@link SortedRow#heaviestOpen}, so that the hot loop touches a row only if it may propagate. */
    private long[] margins = new long[16];
    /** The margins account for the trail up to here. */
    private int head;

    private int facts;

    SlackPropagation(int variables, Branching branching, Meter meter) {
        this.branching = branching;
        this.meter = meter;
        values = new byte[2 * variables];
        levels = new int[variables];
        positions = new int[variables];
        reasons = new SortedRow[variables];
        trail = new int[variables];
        occurrences = new long[2 * variables][];
        Arrays.fill(occurrences, NO_OCCURRENCES);
        occurrenceCounts = new int[2 * variables];
    }

    int level() {
        return levelStarts.size();
    }

    boolean isFact(int literal) {
        return values[literal] > 0 && positions[variable(literal)] < facts;
    }

    /** Takes a row at any time. It propagates only once {@link #examineLast} or {@link #findFacts} is called. */
    void add(SortedRow row) {
        int number = rows.size();
        rows.add(row);
        if (number == margins.length) margins = Arrays.copyOf(margins, 2 * number);
        long slack = -row.degree;
        for (int i = 0; i < row.literals.length; i++) {
            int literal = row.literals[i];
            if (values[literal] >= 0 || positions[variable(literal)] >= head) slack += row.weights[i];
            int count = occurrenceCounts[literal];
            if (count == occurrences[literal].length)
                occurrences[literal] = Arrays.copyOf(occurrences[literal], 2 * count + 8);
            occurrences[literal][count] = number;
            occurrences[literal][count + 1] = row.weights[i];
            occurrenceCounts[literal] += 2;
        }
        margins[number] = slack - row.heaviestOpen();
        meter.spend(10 + 3L * row.literals.length);
    }

    /** Returns the last row if it is violated. */
    @Nullable
    SortedRow examineLast() {
        skipAssigned(rows.size() - 1);
        return examine(rows.size() - 1);
    }

    /** Undoes everything. */
    void removeIf(Predicate<SortedRow> isUnwanted) {
        undoAll();
        List<SortedRow> kept = rows.stream().filter(isUnwanted.negate()).toList();
        rows.clear();
        Arrays.fill(occurrenceCounts, 0);
        kept.forEach(this::add);
    }

    /** Starts over, and propagates without any assumption. Returns a violated row, if there is one. */
    @Nullable
    SortedRow findFacts() {
        undoAll();
        meter.spend(rows.size());
        for (int number = 0; number < rows.size(); number++) {
            setFirstOpen(number, 0);
            SortedRow conflict = margins[number] < 0 ? examine(number) : null;
            if (conflict != null) return conflict;
        }
        SortedRow conflict = propagate();
        facts = size;
        return conflict;
    }

    /** Once level 0 is complete. Guards are heavy, and would otherwise be scanned at each visit to their row. */
    void skipAssigned() {
        meter.spend(rows.size());
        for (int number = 0; number < rows.size(); number++) skipAssigned(number);
    }

    private void skipAssigned(int number) {
        int[] literals = rows.get(number).literals;
        int first = 0;
        while (first < literals.length && values[literals[first]] != 0 && levels[variable(literals[first])] == 0)
            first++;
        setFirstOpen(number, first);
    }

    private void setFirstOpen(int number, int first) {
        SortedRow row = rows.get(number);
        margins[number] += row.heaviestOpen();
        row.firstOpen = first;
        margins[number] -= row.heaviestOpen();
    }

    void decide(int literal) {
        levelStarts.add(size);
        assign(literal, null);
    }

    void assign(int literal, @Nullable SortedRow reason) {
        int variable = variable(literal);
        values[literal] = 1;
        values[not(literal)] = -1;
        levels[variable] = level();
        positions[variable] = size;
        reasons[variable] = reason;
        trail[size++] = literal;
    }

    /** Returns a violated row, or null at the fixpoint. */
    @Nullable
    SortedRow propagate() {
        SortedRow conflict = null;
        long work = 0;
        long[] margins = this.margins;
        while (head < size && conflict == null) {
            int falsified = not(trail[head++]);
            long[] list = occurrences[falsified];
            int count = occurrenceCounts[falsified];
            for (int i = 0; i < count; i += 2) {
                int number = (int) list[i];
                margins[number] -= list[i + 1];
                if (margins[number] < 0 && conflict == null) conflict = examine(number);
            }
            work += 8 + count / 3;
        }
        meter.spend(work);
        return conflict;
    }

    private @Nullable SortedRow examine(int number) {
        SortedRow row = rows.get(number);
        long slack = margins[number] + row.heaviestOpen();
        if (slack < 0) return row;
        int i = row.firstOpen;
        for (; i < row.literals.length && row.weights[i] > slack; i++) {
            if (values[row.literals[i]] == 0) assign(row.literals[i], row);
        }
        meter.spend(2 + (i - row.firstOpen) / 4);
        return null;
    }

    void backtrack(int level) {
        while (level() > level) undoLast();
    }

    private void undoAll() {
        while (size > 0) undoLast();
        facts = 0;
    }

    void undoLast() {
        int literal = trail[--size];
        if (head > size) {
            head = size;
            long[] list = occurrences[not(literal)];
            int count = occurrenceCounts[not(literal)];
            for (int i = 0; i < count; i += 2) margins[(int) list[i]] += list[i + 1];
        }
        values[literal] = 0;
        values[not(literal)] = 0;
        branching.release(literal);
        if (!levelStarts.isEmpty() && levelStarts.topInt() == size) levelStarts.popInt();
    }
}
