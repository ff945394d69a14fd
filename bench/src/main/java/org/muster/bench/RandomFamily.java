package org.muster.bench;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.muster.Formula;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/** Seeded unsatisfiable formulas, shaped after the families of the MUS literature. */
public enum RandomFamily {
    /** Clauses over SIZE variables are added until there is no model: SR(n) of Selsam et al. 2018. */
    SR,
    /** Edges are added among SIZE vertices until four colours no longer suffice. */
    COLOUR,
    /** SIZE distinct clauses of one to three literals over 0.6 times as many variables, and more if that has a model. */
    SPARSE;

    private static final int COLOURS = 4;

    /** Clauses of signed numbers. */
    public List<int[]> clauses(int size, long seed) {
        if (size < 8) throw new IllegalArgumentException("the size must be at least 8");
        Random random = new Random(HashCommon.mix(seed));
        return switch (this) {
            case SR ->
                untilUnsatisfiable(
                        size, List.of(), () -> List.of(clause(random, size, Math.min(size, srWidth(random)))));
            case COLOUR -> colouring(size, random);
            case SPARSE -> sparse(size, random);
        };
    }

    public Formula<Integer> formula(int size, long seed) {
        Formula.Builder<Integer> builder = Formula.builder();
        int id = 0;
        for (int[] clause : clauses(size, seed)) builder.add(++id, clause);
        return builder.build();
    }

    public GroupedCnf cnf(int size, long seed) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        int groups = 0;
        for (int[] clause : clauses(size, seed)) builder.addDimacs(groups++, clause);
        return builder.build(groups);
    }

    String dimacs(int size, long seed) {
        List<int[]> clauses = clauses(size, seed);
        int variables = clauses.stream()
                .flatMapToInt(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses.size() + "\n");
        for (int[] clause : clauses) {
            for (int literal : clause) text.append(literal).append(' ');
            text.append("0\n");
        }
        return text.toString();
    }

    private static int srWidth(Random random) {
        int width = random.nextDouble() < 0.3 ? 2 : 3;
        while (random.nextDouble() >= 0.4) width++;
        return width;
    }

    private static int[] clause(Random random, int variables, int width) {
        return random.ints(1, variables + 1)
                .distinct()
                .limit(width)
                .map(v -> random.nextBoolean() ? v : -v)
                .sorted()
                .toArray();
    }

    private static List<int[]> colouring(int vertices, Random random) {
        List<int[]> oneColourEach = new ArrayList<>();
        List<List<int[]>> edges = new ArrayList<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            int first = COLOURS * vertex + 1;
            oneColourEach.add(IntStream.range(first, first + COLOURS).toArray());
            for (int a = first; a < first + COLOURS; a++) {
                for (int b = first; b < a; b++) oneColourEach.add(new int[] {-a, -b});
            }
            for (int other = 1; other < first; other += COLOURS) {
                int start = other;
                edges.add(IntStream.range(0, COLOURS)
                        .mapToObj(k -> new int[] {-first - k, -start - k})
                        .toList());
            }
        }
        Collections.shuffle(edges, random);
        return untilUnsatisfiable(COLOURS * vertices, oneColourEach, edges.iterator()::next);
    }

    private static List<int[]> sparse(int size, Random random) {
        int variables = size * 3 / 5;
        Set<String> seen = new HashSet<>();
        Iterator<int[]> distinct = Stream.generate(() -> clause(random, variables, 1 + random.nextInt(3)))
                .filter(clause -> seen.add(Arrays.toString(clause)))
                .iterator();
        return untilUnsatisfiable(
                variables, Stream.generate(distinct::next).limit(size).toList(), () -> List.of(distinct.next()));
    }

    private static List<int[]> untilUnsatisfiable(int variables, List<int[]> start, Supplier<List<int[]>> more) {
        Solver solver = new Solver(variables, Meter.unstoppable());
        List<int[]> clauses = new ArrayList<>();
        for (List<int[]> batch = start; ; batch = more.get()) {
            clauses.addAll(batch);
            for (int[] clause : batch)
                solver.addClause(Arrays.stream(clause).map(Literals::fromDimacs).toArray());
            if (!solver.isSatisfiable()) return clauses;
        }
    }
}
