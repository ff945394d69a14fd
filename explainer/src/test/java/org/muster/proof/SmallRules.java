package org.muster.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.rules.Role;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;

/** Seeded rules over a few variables, each with its meaning. Variable v is bit v - 1 of an assignment. */
record SmallRules(RuleSet rules, List<IntPredicate> meanings) {
    static final int VARIABLES = 6;
    static final int SEEDS = Integer.getInteger("formulas", 250);

    private record Meant(Term term, IntPredicate holds) {}

    /** The first rule may be hard. At depth 1 the operands are literals. */
    static SmallRules of(long seed, int depth) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Statement> statements = new ArrayList<>();
        List<IntPredicate> meanings = new ArrayList<>();
        for (int left = 1 + random.nextInt(5); left > 0; left--) {
            Meant rule = term(depth, random);
            statements.add(Statement.constraint(rule.term, null, 0));
            meanings.add(rule.holds);
        }
        Variables variables = new Variables(Map.of(), all -> Variables.addAnnounced(VARIABLES, all));
        RuleSet rules = RuleSet.of(variables, statements, null);
        return new SmallRules(rules.withRole(new int[] {0}, random.nextBoolean() ? Role.HARD : Role.SOFT), meanings);
    }

    private static Meant term(int depth, Random random) {
        Meant term = depth == 0 ? variable(random.nextInt(VARIABLES)) : compound(depth, random);
        return random.nextInt(3) > 0 ? term : new Meant(Term.not(term.term), term.holds.negate());
    }

    private static Meant variable(int bit) {
        return new Meant(Term.literal(bit + 1), bits -> (bits >> bit & 1) == 1);
    }

    private static Meant compound(int depth, Random random) {
        List<Kind> kinds = List.of(Kind.XOR, Kind.IFF, Kind.IMPLIES, Kind.AND, Kind.OR);
        int choice = random.nextInt(2 * kinds.size());
        List<Meant> parts = IntStream.range(0, choice < 3 ? 2 : random.nextInt(6))
                .mapToObj(i -> term(random.nextInt(depth), random))
                .toList();
        if (choice >= kinds.size()) return sum(parts, random);
        return new Meant(
                Term.of(kinds.get(choice), parts.stream().map(Meant::term).toList()), bits -> {
                    long count =
                            parts.stream().filter(part -> part.holds.test(bits)).count();
                    return switch (kinds.get(choice)) {
                        case XOR -> count == 1;
                        case IFF -> count != 1;
                        case IMPLIES ->
                            !parts.get(0).holds.test(bits) || parts.get(1).holds.test(bits);
                        case AND -> count == parts.size();
                        default -> count > 0;
                    };
                });
    }

    /** Some weights are negative, and some so huge and so close that a double cannot tell them apart. */
    private static Meant sum(List<Meant> parts, Random random) {
        int shift = random.nextInt(4) == 0 ? 70 : 0;
        List<BigInteger> weights = parts.stream()
                .map(part -> BigInteger.valueOf(random.nextInt(7) - 2)
                        .shiftLeft(shift)
                        .add(BigInteger.valueOf(random.nextInt(2))))
                .toList();
        BigInteger bound = total(parts, weights, random.nextInt());
        int sign = random.nextInt(3) - 1;
        Kind kind = List.of(Kind.AT_MOST, Kind.EXACTLY, Kind.AT_LEAST).get(sign + 1);
        return new Meant(Term.sum(kind, weights, parts.stream().map(Meant::term).toList(), bound), bits -> {
            int compared = total(parts, weights, bits).compareTo(bound);
            return compared == 0 || compared == sign;
        });
    }

    private static BigInteger total(List<Meant> parts, List<BigInteger> weights, int bits) {
        return IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).holds.test(bits))
                .mapToObj(weights::get)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    static int[] trueVariables(int bits) {
        return IntStream.rangeClosed(1, VARIABLES)
                .filter(variable -> (bits >> (variable - 1) & 1) == 1)
                .toArray();
    }

    /** By brute force, without one rule, or with all for -1. */
    boolean isSatisfiableWithout(int dropped) {
        return IntStream.range(0, 1 << VARIABLES)
                .anyMatch(bits -> IntStream.range(0, rules.size())
                        .allMatch(rule -> rule == dropped || meanings.get(rule).test(bits)));
    }
}
