package org.muster.prover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Clauses that leave in the reverse order of their coming, each known by its height, and where each literal occurs. Most
 * clauses of a real model are binary, so these can be kept as edges, which are read without a visit to the clause.
 */
final class ClauseStack {
    /** By literal, its clauses other than edges. */
    final Occurrences counted = new Occurrences();

    /** By literal, a pair for each of its edges: the other literal, and the clause. */
    final Occurrences edges = new Occurrences();

    private final List<int[]> clauses = new ArrayList<>();
    private boolean[] isEdge = {};

    void reserve(int variables) {
        counted.reserve(variables);
        edges.reserve(variables);
    }

    int push(int[] literals, boolean asEdge) {
        int clause = clauses.size();
        clauses.add(literals);
        if (clause == isEdge.length) isEdge = Arrays.copyOf(isEdge, 2 * clause + 16);
        isEdge[clause] = asEdge;
        for (int i = 0; i < literals.length; i++) {
            if (asEdge) edges.push(literals[i], literals[1 - i]);
            (asEdge ? edges : counted).push(literals[i], clause);
        }
        return clause;
    }

    void truncate(int height) {
        for (int clause = clauses.size() - 1; clause >= height; clause--) {
            for (int literal : clauses.remove(clause)) {
                if (isEdge[clause]) edges.sizes[literal] -= 2;
                else counted.sizes[literal]--;
            }
        }
    }

    int[] get(int clause) {
        return clauses.get(clause);
    }

    int size() {
        return clauses.size();
    }

    int occurrences(int literal) {
        return counted.sizes[literal] + edges.sizes[literal] / 2;
    }
}
