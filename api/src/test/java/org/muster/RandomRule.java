package org.muster;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An expression with its meaning, worked out apart from the library. Variable v is bit v of an assignment. */
record RandomRule(Expression expression, IntPredicate holds) {
    static final List<String> NAMES = List.of("a", "b c", "x2", "true", "Größe", "say \"hi\"", "m.n", "9");

    static RandomRule of(int variables, int depth, Random random) {
        if (depth == 0) {
            int variable = random.nextInt(variables);
            RandomRule rule =
                    new RandomRule(Expression.variable(NAMES.get(variable)), bits -> (bits >> variable & 1) == 1);
            return random.nextInt(3) == 0 ? rule.negated() : rule;
        }
        int kind = random.nextInt(10);
        int count = kind < 2 ? 2 : random.nextInt(depth == 1 && random.nextInt(4) == 0 ? 13 : 5);
        List<RandomRule> parts = IntStream.range(0, count)
                .mapToObj(i -> of(variables, i == 0 ? depth - 1 : random.nextInt(depth) / 2, random))
                .toList();
        RandomRule rule = kind < 8 ? connected(kind, parts, random.nextInt(count + 3) - 1) : weighted(parts, random);
        return random.nextInt(4) == 0 ? rule.negated() : rule;
    }

    private RandomRule negated() {
        return new RandomRule(Expression.not(expression), holds.negate());
    }

    private static RandomRule connected(int kind, List<RandomRule> parts, int bound) {
        List<Expression> operands = parts.stream().map(RandomRule::expression).toList();
        return switch (kind) {
            case 0 ->
                new RandomRule(
                        Expression.implies(operands.get(0), operands.get(1)),
                        parts.get(0).holds.negate().or(parts.get(1).holds));
            case 1 -> counting(Expression.iff(operands.get(0), operands.get(1)), parts, count -> count != 1);
            case 2 -> counting(Expression.and(operands), parts, count -> count == parts.size());
            case 3 -> counting(Expression.or(operands), parts, count -> count > 0);
            case 4 -> counting(Expression.xor(operands), parts, count -> count % 2 == 1);
            case 5 -> counting(Expression.atLeast(bound, operands), parts, count -> count >= bound);
            case 6 -> counting(Expression.atMost(bound, operands), parts, count -> count <= bound);
            default -> counting(Expression.exactly(bound, operands), parts, count -> count == bound);
        };
    }

    private static RandomRule counting(Expression expression, List<RandomRule> parts, IntPredicate fits) {
        return new RandomRule(
                expression,
                bits -> fits.test((int)
                        parts.stream().filter(part -> part.holds.test(bits)).count()));
    }

    private static RandomRule weighted(List<RandomRule> parts, Random random) {
        boolean isHuge = random.nextInt(3) == 0;
        long[] weights = parts.stream()
                .mapToLong(part -> isHuge ? random.nextLong() : random.nextInt(15) - 5)
                .toArray();
        Expression.Sum sum = Expression.sum();
        for (int i = 0; i < weights.length; i++) sum.plus(weights[i], parts.get(i).expression);
        long bound = total(parts, weights, random.nextInt()).longValue();
        int sign = random.nextInt(3) - 1;
        return new RandomRule(
                sign == 0 ? sum.exactly(bound) : sign > 0 ? sum.atLeast(bound) : sum.atMost(bound), bits -> {
                    int compared = total(parts, weights, bits).compareTo(BigInteger.valueOf(bound));
                    return compared == 0 || compared == sign;
                });
    }

    private static BigInteger total(List<RandomRule> parts, long[] weights, int bits) {
        return IntStream.range(0, weights.length)
                .filter(i -> parts.get(i).holds.test(bits))
                .mapToObj(i -> BigInteger.valueOf(weights[i]))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The MUSes by truth table, each in the order of the map. */
    static <G> Set<List<G>> muses(int variables, IntPredicate hard, Map<G, IntPredicate> soft) {
        List<G> groups = List.copyOf(soft.keySet());
        BitSet satisfiable = new BitSet();
        IntStream.range(0, 1 << variables)
                .filter(hard)
                .forEach(bits -> satisfiable.set(IntStream.range(0, groups.size())
                        .map(i -> soft.get(groups.get(i)).test(bits) ? 1 << i : 0)
                        .sum()));
        Set<List<G>> muses = new HashSet<>();
        for (int set = (1 << groups.size()) - 1; set > 0; set--) {
            for (int rest = set; rest > 0 && satisfiable.get(set); rest &= rest - 1)
                satisfiable.set(set ^ Integer.lowestOneBit(rest));
        }
        for (int set = satisfiable.nextClearBit(0); set < 1 << groups.size(); set = satisfiable.nextClearBit(set + 1)) {
            List<G> members = new ArrayList<>();
            for (int i = 0; i < groups.size(); i++) {
                if ((set >> i & 1) == 1 && satisfiable.get(set ^ 1 << i)) members.add(groups.get(i));
            }
            if (members.size() == Integer.bitCount(set)) muses.add(members);
        }
        return muses;
    }
}
