package org.muster;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes random rules as text, and knows the meaning of each without the help of any parser, encoder or solver. */
final class TruthTables {
    static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "g", "h");
    static final BigInteger ALL = table(row -> true);

    private final Random random;
    private final Map<String, BigInteger> tables = new HashMap<>();

    TruthTables(Random random) {
        this.random = random;
        for (int i = 0; i < NAMES.size(); i++) {
            int bit = 1 << i;
            define(NAMES.get(i), table(row -> (row & bit) != 0));
            define("!" + NAMES.get(i), table(row -> (row & bit) == 0));
        }
    }

    private static BigInteger table(IntPredicate holds) {
        return IntStream.range(0, 1 << NAMES.size())
                .filter(holds)
                .mapToObj(BigInteger.ONE::shiftLeft)
                .reduce(BigInteger.ZERO, BigInteger::or);
    }

    /** A bit for each assignment, which is set where the rule holds. */
    BigInteger of(String text) {
        return Objects.requireNonNull(tables.get(text), text);
    }

    BigInteger of(String name, boolean value) {
        return of(value ? name : "!" + name);
    }

    BigInteger ofAll(Stream<String> texts) {
        return texts.map(this::of).reduce(ALL, BigInteger::and);
    }

    String define(String text, BigInteger table) {
        tables.put(text, table);
        return text;
    }

    String literal() {
        return (random.nextBoolean() ? "!" : "") + NAMES.get(random.nextInt(NAMES.size()));
    }

    String clause(int length) {
        List<String> literals = Stream.generate(this::literal).limit(length).toList();
        return define(
                String.join(" | ", literals), literals.stream().map(this::of).reduce(BigInteger.ZERO, BigInteger::or));
    }

    String rule() {
        return switch (random.nextInt(8)) {
            case 0 -> literal();
            case 1 -> sum();
            case 2, 3 -> joined(joined(literal(), literal()), random.nextBoolean() ? literal() : sum());
            default -> clause(2 + random.nextInt(2));
        };
    }

    private String joined(String left, String right) {
        String pattern = "(" + left + ") %s (" + right + ")";
        return switch (random.nextInt(4)) {
            case 0 -> define(pattern.formatted("&"), of(left).and(of(right)));
            case 1 -> define(pattern.formatted("=>"), ALL.andNot(of(left)).or(of(right)));
            case 2 -> define(pattern.formatted("<=>"), ALL.xor(of(left)).xor(of(right)));
            default -> define(pattern.formatted("^"), of(left).xor(of(right)));
        };
    }

    private String sum() {
        int[] weights = random.ints(NAMES.size(), 0, 2 + random.nextInt(4)).toArray();
        weights[random.nextInt(weights.length)]++;
        int bound = 1 + random.nextInt(IntStream.of(weights).sum());
        boolean atMost = random.nextBoolean();
        String terms = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> weights[i] + "*" + NAMES.get(i))
                .collect(Collectors.joining(" + "));
        return define(terms + (atMost ? " <= " : " >= ") + bound, table(row -> {
            int total = 0;
            for (int i = 0; i < weights.length; i++) total += (row >> i & 1) * weights[i];
            return atMost ? total <= bound : total >= bound;
        }));
    }
}
