package org.muster.solver.asp;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Lists the minimal sets that hit some edges, depth first and in constant memory (MMCS; Murakami and Uno 2014). A set is
 * extended only while each member has an edge that it alone hits.
 *
 * <p>The caller may refuse a set by adding an edge that it misses. That edge could have justified a member that was
 * turned down before, so the search makes passes until one adds no edge, and each pass repeats the sets of the last.
 */
final class MinimalTransversals {
    /** A node of the search. The edges that were added later are missed by its set, and so have their bits clear. */
    private static final class Node {
        long[] hitOnce = {};
        long[] hitTwice = {};
        /** The elements yet to be tried here. */
        final long[] choices;

        int chosen;

        Node(int words) {
            choices = new long[words];
        }
    }

    private final Meter meter;
    /** Each is a bit set of elements. */
    private final List<long[]> edges = new ArrayList<>();
    /** By element: a bit set of the edges that hold it. */
    private final long[][] columns;

    /** The elements that the present branch may still take. */
    private final long[] allowed;

    private final List<Node> path = new ArrayList<>();
    private int edgeWords;
    private int depth;
    private boolean isNodeNew = true;
    private boolean needsAnotherPass;

    /** The elements are 0 to {@code elements - 1}. */
    MinimalTransversals(int elements, Meter meter) {
        this.meter = meter;
        columns = new long[elements][0];
        allowed = new long[words(elements)];
        Arrays.fill(allowed, -1);
        path.add(new Node(allowed.length));
    }

    private static int words(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    /** Goes on to the next set, at least one step and then until the meter reads {@code end}. */
    Outcome next(long end) {
        do {
            if (isNodeNew) {
                isNodeNew = false;
                if (!branchOnMissedEdge(path.get(depth))) return Outcome.FOUND;
            } else if (!tryNextChoice(path.get(depth)) && !retreat()) {
                return Outcome.NONE;
            }
        } while (!meter.reached(end));
        return Outcome.PAUSED;
    }

    int size() {
        return depth;
    }

    /** The members stand in the order in which they were chosen. */
    int member(int index) {
        return path.get(index).chosen;
    }

    /** Takes an edge that the set just found misses. */
    void refuse(IntList elements) {
        long[] edge = new long[allowed.length];
        for (int i = 0; i < elements.size(); i++) set(edge, elements.getInt(i));
        add(edge);
        isNodeNew = true;
        needsAnotherPass = true;
    }

    private void add(long[] edge) {
        int index = edges.size();
        edges.add(edge);
        if (words(edges.size()) > edgeWords) widen();
        BitSet.valueOf(edge).stream().forEach(element -> set(columns[element], index));
    }

    private void widen() {
        edgeWords++;
        Arrays.setAll(columns, element -> Arrays.copyOf(columns[element], edgeWords));
        for (Node node : path) fit(node);
        meter.spend((long) (columns.length + path.size()) * (4 + edgeWords / 4));
    }

    private void fit(Node node) {
        node.hitOnce = Arrays.copyOf(node.hitOnce, edgeWords);
        node.hitTwice = Arrays.copyOf(node.hitTwice, edgeWords);
    }

    /** Takes the edge that leaves the fewest choices. Returns false if none is missed. */
    private boolean branchOnMissedEdge(Node node) {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        int looks = 0;
        for (int word = 0; word < words(edges.size()) && fewest > 1; word++) {
            for (long missed = ~node.hitOnce[word]; missed != 0 && fewest > 1; missed &= missed - 1, looks++) {
                int edge = word * Long.SIZE + Long.numberOfTrailingZeros(missed);
                if (edge >= edges.size()) break;
                int choices = countAllowed(edges.get(edge));
                if (choices < fewest) best = edge;
                fewest = Math.min(fewest, choices);
            }
        }
        meter.spend(2 + (edgeWords + (long) looks * allowed.length) / 2);
        for (int word = 0; best >= 0 && word < allowed.length; word++) {
            node.choices[word] = edges.get(best)[word] & allowed[word];
            allowed[word] &= ~node.choices[word];
        }
        return best >= 0;
    }

    private int countAllowed(long[] edge) {
        int count = 0;
        for (int word = 0; word < edge.length; word++) count += Long.bitCount(edge[word] & allowed[word]);
        return count;
    }

    /** Returns false if the node has no choice left. A choice that has been tried is allowed below the later ones. */
    private boolean tryNextChoice(Node node) {
        int word = 0;
        while (word < allowed.length && node.choices[word] == 0) word++;
        if (word == allowed.length) return false;
        node.chosen = word * Long.SIZE + Long.numberOfTrailingZeros(node.choices[word]);
        node.choices[word] &= node.choices[word] - 1;
        isNodeNew = keepsMembersNeeded(node, child());
        if (isNodeNew) depth++;
        else set(allowed, node.chosen);
        return true;
    }

    private Node child() {
        if (path.size() == depth + 1) {
            path.add(new Node(allowed.length));
            fit(path.get(depth + 1));
        }
        return path.get(depth + 1);
    }

    private boolean keepsMembersNeeded(Node node, Node child) {
        long[] column = columns[node.chosen];
        long shared = 0;
        for (int word = 0; word < edgeWords; word++) {
            child.hitOnce[word] = node.hitOnce[word] | column[word];
            child.hitTwice[word] = node.hitTwice[word] | (node.hitOnce[word] & column[word]);
            shared |= child.hitTwice[word] ^ node.hitTwice[word];
        }
        meter.spend(2 + edgeWords / 2 + (shared == 0 ? 0 : depth / 2));
        for (int i = depth - 1; shared != 0 && i >= 0; i--) {
            if (isWithin(columns[member(i)], child.hitTwice)) return false;
        }
        return true;
    }

    private static boolean isWithin(long[] small, long[] large) {
        for (int word = 0; word < small.length; word++) {
            if ((small[word] & ~large[word]) != 0) return false;
        }
        return true;
    }

    private static void set(long[] bits, int index) {
        bits[index / Long.SIZE] |= 1L << index;
    }

    /** Returns false at the end of the last pass. */
    private boolean retreat() {
        if (depth > 0) {
            set(allowed, member(--depth));
            return true;
        }
        if (!needsAnotherPass) return false;
        needsAnotherPass = false;
        isNodeNew = true;
        dropNeedlessEdges();
        return true;
    }

    /** An edge that contains another only leads into dead ends. */
    private void dropNeedlessEdges() {
        List<long[]> all = new ArrayList<>(edges);
        all.sort(Comparator.comparingInt(this::countAllowed));
        edges.clear();
        for (long[] column : columns) Arrays.fill(column, 0);
        for (long[] edge : all) {
            meter.spend(10 + edges.size() / 2);
            if (edges.stream().noneMatch(smaller -> isWithin(smaller, edge))) add(edge);
        }
    }
}
