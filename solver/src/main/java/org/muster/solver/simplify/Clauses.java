package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.ProofLog;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * The clauses under simplification, with the occurrences of each literal. A clause is sorted and never changes: a
 * stronger one takes its place under a new number. So new clauses are simply those with the highest numbers.
 */
final class Clauses {
    private static final int[] REMOVED = {};

    private final BitSet frozen;
    private final Meter meter;
    private int[][] clauses;
    private int end;
    /** By literal. A list holds removed clauses too, until it is next read. */
    private final int[][] occurrences;

    private final int[] listed;
    private final int[] counts;
    private final boolean[] isTouched;
    private final IntArrayList touched = new IntArrayList();
    private boolean contradictory;

    private final @Nullable ProofLog proof;
    /** A technique may remove a clause before it adds what follows from it, so the proof hears of these last. */
    private final List<int[]> unloggedDeletions = new ArrayList<>();

    final Removals removals = new Removals();

    Clauses(int variables, int[][] input, BitSet frozen, @Nullable ProofLog proof, Meter meter) {
        this.proof = proof;
        this.frozen = frozen;
        this.meter = meter;
        clauses = new int[input.length + input.length / 2 + 1][];
        for (int[] literals : input) {
            meter.spend(4 + 2L * literals.length);
            int[] clause = SortedInts.sharing(literals);
            if (clause.length == 0) add(clause);
            else if (!Literals.isTautology(clause)) clauses[end++] = clause;
        }
        occurrences = Adjacency.invert(clauses, end, 2 * variables, meter);
        counts = new int[2 * variables];
        for (int literal = 0; literal < counts.length; literal++) counts[literal] = occurrences[literal].length;
        listed = counts.clone();
        isTouched = new boolean[variables];
        for (int variable = 0; variable < variables; variable++) touch(variable);
    }

    int variables() {
        return isTouched.length;
    }

    boolean isFrozen(int variable) {
        return frozen.get(variable);
    }

    boolean isContradictory() {
        return contradictory;
    }

    /** One more than the highest number of a clause. */
    int end() {
        return end;
    }

    /** A removed clause has no literals. */
    int[] literals(int clause) {
        return clauses[clause];
    }

    boolean isRemoved(int clause) {
        return clauses[clause] == REMOVED;
    }

    int count(int literal) {
        return counts[literal];
    }

    /** The first {@link #count} entries are the clauses with this literal. They stay put until the next such call. */
    int[] occurrences(int literal) {
        int[] list = occurrences[literal];
        if (listed[literal] == counts[literal]) return list;
        int kept = 0;
        for (int i = 0; i < listed[literal]; i++) {
            if (!isRemoved(list[i])) list[kept++] = list[i];
        }
        meter.spend(listed[literal]);
        listed[literal] = kept;
        return list;
    }

    /** Takes a sorted clause that is no tautology. */
    void add(int... clause) {
        meter.spend(8 + 4L * clause.length);
        logDerived(clause);
        if (clause.length == 0) {
            contradictory = true;
            return;
        }
        if (end == clauses.length) clauses = Arrays.copyOf(clauses, end + end / 2 + 1);
        for (int literal : clause) {
            int size = listed[literal]++;
            if (size == occurrences[literal].length)
                occurrences[literal] = Arrays.copyOf(occurrences[literal], 2 * size + 2);
            occurrences[literal][size] = end;
            counts[literal]++;
        }
        clauses[end++] = clause;
    }

    void remove(int clause) {
        meter.spend(2 + 2L * clauses[clause].length);
        for (int literal : clauses[clause]) {
            counts[literal]--;
            touch(variable(literal));
        }
        if (proof != null && clauses[clause].length > 1) unloggedDeletions.add(clauses[clause]);
        clauses[clause] = REMOVED;
    }

    void logDerived(int... clause) {
        if (proof != null && !contradictory) proof.derive(clause);
    }

    void logDeletions() {
        if (proof == null || contradictory) return;
        for (int[] clause : unloggedDeletions) proof.delete(clause, 0, clause.length);
    }

    void strengthen(int clause, int needless) {
        int[] rest = SortedInts.without(clauses[clause], needless);
        remove(clause);
        add(rest);
    }

    private void touch(int variable) {
        if (isTouched[variable] || isFrozen(variable)) return;
        isTouched[variable] = true;
        touched.add(variable);
    }

    /** The variables, none frozen, that have lost a clause since the last call; at first, all. */
    int[] takeTouched() {
        int[] taken = touched.toIntArray();
        for (int variable : taken) isTouched[variable] = false;
        touched.clear();
        return taken;
    }
}
