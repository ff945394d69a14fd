package org.muster.solver.cdcl;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * For each literal, the clauses to visit when it becomes false, as pairs of ints: a blocker, whose truth makes the
 * visit needless, and the clause. A binary clause lives in its two watches alone, the blocker being its other literal.
 */
final class Watches {
    static final int BINARY = -1;

    private static final int[] EMPTY = {};

    int[][] lists = new int[0][];
    int[] sizes = EMPTY;

    void grow(int variables) {
        int old = lists.length;
        lists = Arrays.copyOf(lists, 2 * variables);
        sizes = Arrays.copyOf(sizes, 2 * variables);
        Arrays.fill(lists, old, lists.length, EMPTY);
    }

    void watchPair(int first, int second, int clause) {
        add(first, second, clause);
        add(second, first, clause);
    }

    void add(int literal, int blocker, int clause) {
        int[] list = lists[literal];
        int size = sizes[literal];
        if (size == list.length) lists[literal] = list = Arrays.copyOf(list, Math.max(4, 2 * size));
        list[size] = blocker;
        list[size + 1] = clause;
        sizes[literal] = size + 2;
    }

    void dropAllButBinary(Meter meter) {
        for (int literal = 0; literal < lists.length; literal++) {
            int[] list = lists[literal];
            int kept = 0;
            for (int i = 0; i < sizes[literal]; i += 2) {
                if (list[i + 1] != BINARY) continue;
                list[kept++] = list[i];
                list[kept++] = BINARY;
            }
            meter.spend(1 + sizes[literal] / 16);
            sizes[literal] = kept;
        }
    }
}
