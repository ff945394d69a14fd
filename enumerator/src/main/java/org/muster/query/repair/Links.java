package org.muster.query.repair;

import java.util.Arrays;
import org.muster.solver.work.Adjacency;

/** Union-find over those nodes that were ever joined. The root of a class is its least node. */
final class Links {
    private static final int ABSENT = -1;

    private final int[] parents;

    Links(int nodes) {
        parents = new int[nodes];
        Arrays.fill(parents, ABSENT);
    }

    boolean holds(int node) {
        return parents[node] != ABSENT;
    }

    void join(int first, int second) {
        int one = root(first);
        int other = root(second);
        parents[Math.max(one, other)] = Math.min(one, other);
    }

    private int root(int start) {
        if (!holds(start)) parents[start] = start;
        int node = start;
        for (; parents[node] != node; node = parents[node]) parents[node] = parents[parents[node]];
        return node;
    }

    /** The classes, cut down to the nodes below a bound. */
    int[][] classesBelow(int bound) {
        int[][] byRoot = Adjacency.invert(bound, node -> holds(node) ? new int[] {root(node)} : new int[0], bound);
        return Arrays.stream(byRoot).filter(members -> members.length > 0).toArray(int[][]::new);
    }
}
