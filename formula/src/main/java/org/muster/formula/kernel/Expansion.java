package org.muster.formula.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Steps through the sets of the user's groups that some nodes, such as those of a kernel MUS, stand for together, by backtracking over the "either"
 * nodes. It allocates nothing, and keeps what the next kernel MUS has in common with this one at its start.
 */
public final class Expansion {
    private static final int END = -1;

    private final Derivations derivations;
    private boolean[] included;
    /** The included nodes, in order, for undoing. */
    private int[] trail;

    private int trailSize;
    /** The included leaves, and above them one bit for each word that may not be zero. */
    private final long[] leaves;

    private final long[] summary;

    /** The last kernel MUS, and the sizes of the trail and of the deferred list before each of its nodes. */
    private int[] nodes = {};

    private int[] trailMarks = {0};
    private int[] deferredMarks = {0};
    private int count;
    /** The nodes of the kernel MUS whose weight is above 1. They come last, so that backtracking is short. */
    private final IntArrayList deferred = new IntArrayList();
    /** Lists of nodes still to include, sharing their tails: pairs of a node and the rest of the list. */
    private final IntArrayList cells = new IntArrayList();
    /** For each open choice: its second child, the list after it, and the sizes of the trail and the cells. */
    private final IntArrayList choices = new IntArrayList();

    public Expansion(Derivations derivations) {
        this.derivations = derivations;
        included = new boolean[derivations.size()];
        trail = new int[derivations.size()];
        leaves = new long[(derivations.leaves() + 63) >> 6];
        summary = new long[(leaves.length + 63) >> 6];
    }

    /** As {@link #start}, after the derivations have grown or shrunk. A member may be {@link Derivations#EMPTY}. */
    public void restart(int... members) {
        undoTo(0);
        count = 0;
        if (included.length < derivations.size()) {
            included = new boolean[2 * derivations.size()];
            trail = new int[included.length];
        }
        IntArrayList proper = new IntArrayList(members);
        proper.removeIf(member -> member == Derivations.EMPTY);
        start(proper.elements(), proper.size());
    }

    /** Moves to the first expansion of a MUS, given as nodes in any order. */
    public void start(int[] members, int size) {
        if (nodes.length < size) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            trailMarks = Arrays.copyOf(trailMarks, 2 * size + 1);
            deferredMarks = Arrays.copyOf(deferredMarks, 2 * size + 1);
        }
        int shared = Arrays.mismatch(nodes, 0, count, members, 0, size);
        if (shared < 0) shared = size;
        undoTo(trailMarks[shared]);
        deferred.size(deferredMarks[shared]);
        choices.clear();
        cells.clear();
        for (int i = shared; i < size; i++) {
            nodes[i] = members[i];
            if (derivations.isUnique(members[i])) include(members[i], END);
            else deferred.add(members[i]);
            trailMarks[i + 1] = trailSize;
            deferredMarks[i + 1] = deferred.size();
        }
        count = size;
        int list = END;
        for (int i = deferred.size() - 1; i > 0; i--) list = prepend(deferred.getInt(i), list);
        if (!deferred.isEmpty()) include(deferred.getInt(0), list);
    }

    /** Moves to the next expansion, if there is one. */
    public boolean advance() {
        if (choices.isEmpty()) return false;
        cells.size(choices.popInt());
        undoTo(choices.popInt());
        int rest = choices.popInt();
        include(choices.popInt(), rest);
        return true;
    }

    private void include(int first, int list) {
        int node = first;
        int rest = list;
        while (true) {
            if (!included[node] && descend(node)) {
                if (derivations.isEither(node)) openChoice(derivations.second(node), rest);
                else rest = prepend(derivations.second(node), rest);
                node = derivations.first(node);
            } else if (rest == END) {
                return;
            } else {
                node = cells.getInt(rest);
                rest = cells.getInt(rest + 1);
            }
        }
    }

    /** Includes a node, and returns whether it has children. */
    private boolean descend(int node) {
        included[node] = true;
        trail[trailSize++] = node;
        if (node >= derivations.leaves()) return true;
        leaves[node >> 6] |= 1L << node;
        summary[node >> 12] |= 1L << (node >> 6);
        return false;
    }

    private void openChoice(int alternative, int rest) {
        choices.push(alternative);
        choices.push(rest);
        choices.push(trailSize);
        choices.push(cells.size());
    }

    private int prepend(int node, int list) {
        cells.add(node);
        cells.add(list);
        return cells.size() - 2;
    }

    private void undoTo(int size) {
        while (trailSize > size) {
            int node = trail[--trailSize];
            included[node] = false;
            if (node < derivations.leaves()) leaves[node >> 6] &= ~(1L << node);
        }
    }

    /** Writes the groups of the current expansion, ascending, and returns their number. */
    public int copyTo(int[] groups) {
        int size = 0;
        for (int block = 0; block < summary.length; block++) {
            for (long words = summary[block]; words != 0; words &= words - 1) {
                int word = (block << 6) + Long.numberOfTrailingZeros(words);
                if (leaves[word] == 0) summary[block] &= ~(1L << word);
                for (long bits = leaves[word]; bits != 0; bits &= bits - 1) {
                    groups[size++] = (word << 6) + Long.numberOfTrailingZeros(bits);
                }
            }
        }
        return size;
    }
}
