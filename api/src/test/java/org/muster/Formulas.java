package org.muster;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** Formulas too large for brute force. */
final class Formulas {
    static final int VERTICES = 300;

    private Formulas() {}

    static Formula<Integer> bundled(String name) {
        try {
            return Formula.read(Path.of("src-test-data", "formulas", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Clauses of one to three literals, some of them hard or in one group if asked. */
    static Formula<Integer> random(int seed, int variables, int clauses, boolean grouped) {
        Random random = new Random(seed * 104_729L);
        Formula.Builder<Integer> builder = Formula.builder();
        for (int i = 0; i < clauses; i++) {
            int[] clause = random.ints(1 + (random.nextInt(8) + 3) / 4, 1, variables + 1)
                    .map(v -> random.nextBoolean() ? v : -v)
                    .toArray();
            if (grouped && clause.length > 1 && random.nextInt(10) == 0) builder.hard(clause);
            else builder.add(grouped && i > 0 && random.nextInt(5) == 0 ? random.nextInt(i) : i, clause);
        }
        return builder.build();
    }

    /** A chain of implications from a fact to its denial. Each link is one clause or either of two detours: 3^links MUSes. */
    static Formula<Integer> chain(int links) {
        Formula.Builder<Integer> builder = Formula.<Integer>builder().add(0, 1).add(1, -(3 * links + 1));
        int group = 2;
        for (int from = 1; from < 3 * links; from += 3) {
            builder.add(group++, -from, from + 3);
            for (int via = from + 1; via < from + 3; via++)
                builder.add(group++, -from, via).add(group++, -via, from + 3);
        }
        return builder.build();
    }

    /** One more pigeon than holes, which takes many cases unless one counts. */
    static Formula<Integer> pigeons(int holes) {
        Formula.Builder<Integer> builder = Formula.builder();
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int first = pigeon * holes;
            builder.add(pigeon, IntStream.rangeClosed(first + 1, first + holes).toArray());
            for (int other = 1; other <= first; other++) builder.hard(-other, -(first + 1 + (other - 1) % holes));
        }
        return builder.build();
    }

    /**
     * Tseitin's formula on a random graph, which neither resolution nor counting refutes. Each vertex is a group, and says that
     * an even number of its four edges is true; the last says odd. Its edges are those of {@link #edgesAt}.
     */
    static Formula.Builder<Integer> hopeless() {
        Formula.Builder<Integer> builder = Formula.builder();
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            int[] edges = edgesAt(vertex);
            for (int signs = 0; signs < 16; signs++) {
                if ((Integer.bitCount(signs) % 2 == 0) != (vertex == VERTICES - 1)) continue;
                int[] clause = edges.clone();
                for (int i = 0; i < 4; i++) clause[i] *= (signs >> i & 1) == 1 ? -1 : 1;
                builder.add(vertex, clause);
            }
        }
        return builder;
    }

    /** The graph is two cycles: one through the vertices in order, and one in a random order. */
    static int[] edgesAt(int vertex) {
        int place = IntArrays.shuffle(IntStream.range(0, VERTICES).toArray(), new Random(1))[vertex];
        return new int[] {
            1 + vertex, 1 + (vertex + 1) % VERTICES, 1 + VERTICES + place, 1 + VERTICES + (place + 1) % VERTICES
        };
    }
}
