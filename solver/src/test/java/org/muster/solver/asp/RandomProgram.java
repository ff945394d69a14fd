package org.muster.solver.asp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/** A small program with its answer sets by brute force, and the hard shapes that it has. */
public final class RandomProgram {
    public enum Shape {
        HEAD_CYCLE,
        SEVERAL_COMPONENTS,
        CHOICE_IN_CYCLE,
        WEIGHTS_IN_CYCLE,
        WEIGHTS_IN_HEAD_CYCLE,
        ATOM_IN_HEAD_AND_BODY,
        REPEATED_ATOM,
        WIDE_HEAD,
        NO_ANSWER_SET,
        SEVERAL_ANSWER_SETS
    }

    public final Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    public final GroundProgram ground;

    /** As bit masks, ascending. */
    public final List<Integer> answerSets;

    public RandomProgram(Random random) {
        this(random, rules -> List.of());
    }

    /** With further rules, which may depend on the random ones. */
    public RandomProgram(Random random, UnaryOperator<List<GroundRule>> further) {
        ground = randomProgram(random);
        ground.rules().addAll(further.apply(ground.rules()));
        answerSets = ReductOracle.answerSets(ground);
        noteShapes(ground, answerSets.size());
    }

    public static int mask(int[] atoms) {
        return ReductOracle.mask(atoms);
    }

    public static boolean holds(int literal, int set) {
        return ((set >> Literals.variable(literal)) & 1) != (literal & 1);
    }

    public static List<Integer> projections(List<Integer> sets, int atoms) {
        return sets.stream().map(set -> set & atoms).distinct().sorted().toList();
    }

    public static List<Integer> minimalProjections(List<Integer> sets, int atoms) {
        List<Integer> all = projections(sets, atoms);
        return all.stream()
                .filter(set -> all.stream().noneMatch(other -> !other.equals(set) && (other & ~set) == 0))
                .toList();
    }

    private GroundProgram randomProgram(Random random) {
        int atoms = 2 + random.nextInt(8);
        // Rules that keep to one block of atoms make separate components likely.
        int blocks = atoms >= 4 ? 1 + random.nextInt(2) : 1;
        List<GroundRule> rules = new ArrayList<>();
        for (int i = 1 + random.nextInt(2 * atoms); i > 0; i--) {
            int block = random.nextInt(blocks);
            rules.add(randomRule(random, block * atoms / blocks, (block + 1) * atoms / blocks, atoms));
        }
        if (random.nextInt(3) == 0)
            rules.add(GroundRule.choice(random.ints(atoms / 2 + 1, 0, atoms).toArray()));
        int[] targets =
                IntStream.range(0, atoms).filter(atom -> random.nextInt(3) > 0).toArray();
        return new GroundProgram(atoms, rules, List.of(), targets);
    }

    private GroundRule randomRule(Random random, int from, int to, int atoms) {
        int kind = random.nextInt(40);
        int[] head = kind == 2
                ? random.ints(16, 0, atoms).toArray()
                : random.ints(kind < 2 ? 0 : kind < 22 ? 1 : 2 + random.nextInt(2), from, to)
                        .toArray();
        boolean weighted = random.nextInt(4) == 0;
        int[] body = new int[random.nextInt(weighted ? 6 : 3) + (head.length == 0 ? 1 : 0)];
        for (int i = 0; i < body.length; i++) {
            body[i] = random.nextInt(4) == 0
                    ? Literals.negative(random.nextInt(atoms))
                    : Literals.positive(random.nextInt(random.nextInt(5) == 0 ? 0 : from, to));
        }
        if (IntStream.of(head).distinct().count() < head.length
                && IntStream.of(body).distinct().count() < body.length) {
            shapes.add(Shape.REPEATED_ATOM);
        }
        long[] weights = weighted ? random.longs(body.length, 0, 5).toArray() : null;
        return new GroundRule(random.nextInt(5) == 0, head, body, weights, random.nextInt(-1, 7));
    }

    private void noteShapes(GroundProgram program, int answerSets) {
        DependencyGraph graph = DependencyGraph.positive(program, Meter.unstoppable());
        if (graph.count() > 1) shapes.add(Shape.SEVERAL_COMPONENTS);
        if (answerSets == 0) shapes.add(Shape.NO_ANSWER_SET);
        if (answerSets > 1) shapes.add(Shape.SEVERAL_ANSWER_SETS);
        for (GroundRule rule : program.rules()) {
            if (!rule.choice() && rule.head().length > 6) shapes.add(Shape.WIDE_HEAD);
            for (int atom : rule.head()) {
                int component = graph.componentOf(atom);
                if (component == DependencyGraph.ACYCLIC) continue;
                boolean recursive = IntStream.of(rule.body()).anyMatch(l -> graph.isInternal(l, component));
                boolean headCycle = !rule.choice()
                        && IntStream.of(rule.head()).anyMatch(h -> h != atom && graph.componentOf(h) == component);
                if (headCycle) shapes.add(Shape.HEAD_CYCLE);
                if (recursive && rule.choice()) shapes.add(Shape.CHOICE_IN_CYCLE);
                if (recursive && rule.weights() != null) {
                    shapes.add(headCycle ? Shape.WEIGHTS_IN_HEAD_CYCLE : Shape.WEIGHTS_IN_CYCLE);
                }
                if (IntStream.of(rule.body()).anyMatch(l -> l == Literals.positive(atom))) {
                    shapes.add(Shape.ATOM_IN_HEAD_AND_BODY);
                }
            }
        }
    }
}
