package org.muster.prover;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Clauses, and a baseline that gives every variable a value. Each clause watches one literal that is true in the
 * baseline, its support, and needs no visit until that literal is flipped. A new support stays good when the flips are
 * taken back, so backtracking touches no clause.
 *
 * <p>A saved state can be restored exactly, so that no question changes the answer to a later one. For this a list of
 * supported clauses is copied when it is first changed.
 */
final class SupportedClauses {
    /** A clause is known by its offset in the arena. There it has its size, its owner, its support, then its literals. */
    private static final int HEADER = 3;

    private static final int NO_SUPPORT = -1;
    private static final int[] EMPTY = {};

    int[] arena = EMPTY;

    /** By literal, whether it is true. */
    boolean[] baseline = {};

    /** By literal, the clauses that it supports. The hot loop reads these in place. */
    int[][] lists = {};

    int[] sizes = EMPTY;

    /**
     * By literal, a pair for each lasting binary clause that holds it: the other literal, and the clause. Most clauses of
     * a real model are such edges. They need no support, as they are read without a visit to the clause.
     */
    Occurrences edges = new Occurrences();

    private int end;
    private int savedEnd;
    private int[][] savedLists = {};
    private int[] savedSizes = EMPTY;
    /** The literals whose lists are no longer the saved ones. */
    private final IntArrayList changedLists = new IntArrayList();
    /** The literals that have been made true in the baseline since, in order. */
    private final IntArrayList rebased = new IntArrayList();

    /** A copy in which the present state is the saved one. It shares the lists, of which only saved ones never change. */
    SupportedClauses copy() {
        SupportedClauses copy = new SupportedClauses();
        copy.arena = arena.clone();
        copy.baseline = baseline.clone();
        copy.lists = lists.clone();
        copy.sizes = sizes.clone();
        copy.savedLists = lists.clone();
        copy.savedSizes = sizes.clone();
        copy.edges = edges.view();
        copy.end = end;
        copy.savedEnd = end;
        return copy;
    }

    /** New variables are false. */
    void grow(int variables) {
        int old = sizes.length;
        baseline = Arrays.copyOf(baseline, 2 * variables);
        lists = Arrays.copyOf(lists, 2 * variables);
        sizes = Arrays.copyOf(sizes, 2 * variables);
        savedLists = Arrays.copyOf(savedLists, 2 * variables);
        savedSizes = Arrays.copyOf(savedSizes, 2 * variables);
        edges.grow(variables);
        Arrays.fill(lists, old, lists.length, EMPTY);
        Arrays.fill(savedLists, old, lists.length, EMPTY);
        for (int variable = old / 2; variable < variables; variable++) baseline[negative(variable)] = true;
    }

    /** Adds a clause without a support. */
    int add(int[] literals, int size, int owner) {
        int clause = end;
        end = Math.addExact(end, HEADER + size);
        if (end > arena.length) arena = Arrays.copyOf(arena, Math.max(end, end + end / 2));
        arena[clause] = size;
        arena[clause + 1] = owner;
        arena[clause + 2] = NO_SUPPORT;
        System.arraycopy(literals, 0, arena, first(clause), size);
        return clause;
    }

    int size(int clause) {
        return arena[clause];
    }

    int owner(int clause) {
        return arena[clause + 1];
    }

    /** The offset of its first literal. */
    static int first(int clause) {
        return clause + HEADER;
    }

    /** The offset behind its last literal, which is that of the next clause. */
    int end(int clause) {
        return clause + HEADER + arena[clause];
    }

    /** The offset of the next clause to be added. */
    int end() {
        return end;
    }

    /** For a binary clause that is about to be saved, before any copy is made. */
    void addEdges(int clause) {
        for (int side = 0; side < 2; side++) {
            edges.push(arena[first(clause) + side], arena[first(clause) + 1 - side]);
            edges.push(arena[first(clause) + side], clause);
        }
    }

    /** About the work of dealing with the clauses that lose this literal. */
    int workToFalsify(int literal) {
        return 2 * sizes[literal] + edges.sizes[literal] / 4;
    }

    /** For a clause that has no support. */
    void support(int clause, int literal) {
        int size = sizes[literal];
        unshare(literal);
        if (size == lists[literal].length) lists[literal] = Arrays.copyOf(lists[literal], 2 * size + 2);
        lists[literal][size] = clause;
        sizes[literal]++;
        arena[clause + 2] = literal;
    }

    /** Takes a clause off a literal's list, and puts the last in its place. */
    void release(int literal, int index) {
        unshare(literal);
        lists[literal][index] = lists[literal][--sizes[literal]];
    }

    private void unshare(int literal) {
        if (lists[literal] != savedLists[literal]) return;
        lists[literal] = Arrays.copyOf(lists[literal], sizes[literal] + 2);
        changedLists.add(literal);
    }

    /** Removes the clauses from an offset on, none of which may be saved. */
    void truncate(int from) {
        for (int clause = from; clause < end; clause = end(clause)) {
            int literal = arena[clause + 2];
            if (literal == NO_SUPPORT) continue;
            int index = sizes[literal] - 1;
            while (lists[literal][index] != clause) index--;
            release(literal, index);
        }
        end = from;
    }

    /** Makes these false literals true in the baseline, which must still satisfy every clause. Returns the work. */
    long rebase(IntList literals) {
        long work = literals.size();
        for (int i = 0; i < literals.size(); i++) makeTrue(literals.getInt(i));
        rebased.addAll(literals);
        for (int i = 0; i < literals.size(); i++) {
            int falsified = not(literals.getInt(i));
            work += 2L * sizes[falsified];
            while (sizes[falsified] > 0) {
                int clause = lists[falsified][sizes[falsified] - 1];
                release(falsified, sizes[falsified] - 1);
                support(clause, trueLiteral(clause));
            }
        }
        return work;
    }

    private void makeTrue(int literal) {
        baseline[literal] = true;
        baseline[not(literal)] = false;
    }

    private int trueLiteral(int clause) {
        for (int at = first(clause); at < end(clause); at++) {
            if (baseline[arena[at]]) return arena[at];
        }
        throw new IllegalStateException("the baseline is no model");
    }

    void save() {
        for (int i = 0; i < changedLists.size(); i++) {
            int literal = changedLists.getInt(i);
            savedLists[literal] = lists[literal];
            savedSizes[literal] = sizes[literal];
        }
        changedLists.clear();
        changedLists.trim();
        rebased.clear();
        savedEnd = end;
    }

    void restore() {
        while (!changedLists.isEmpty()) {
            int literal = changedLists.popInt();
            lists[literal] = savedLists[literal];
            sizes[literal] = savedSizes[literal];
        }
        while (!rebased.isEmpty()) makeTrue(not(rebased.popInt()));
        end = savedEnd;
    }
}
