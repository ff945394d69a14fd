package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormulaTest {
    private static final List<String> SAMPLES = List.of(
            "namespace n~imports~ s as t~features // x~\tR {w 2.5, a {b [1, 'x']}, constraint t.S | A}~\t\t[1..2]~\t\t\tA~\t\t\t\"B b\"~\t\t\tt.S~constraints~\t(A => !\"B b\") <=> R /* y */~\tsum(w) / 2 > R.w - 1",
            "* #variable= 3 #constraint= 3~min: +1 x1 ;~+3 x1 -2 ~x2 +1*x3 >= 2 ;~@a 1 x1 +1 y = 1;~c: +5 x3 <= 4 ;",
            "p knf 3 3~k 2 1 2 -3 0~-1 0~k 1 -2 3 0",
            "p wcnf 2 3 9223372036854775809~9223372036854775809 1 0~0.25 -1 2 0~1e3 -2 0");

    private record Rule(String text) {}

    @Test
    void answersComeInTheCallersObjects() {
        Formula.Builder<Rule> builder = Formula.builder();
        int rain = builder.variable("rain");
        int wet = builder.variable("wet");
        builder.hard(-rain, wet)
                .add(new Rule("rainy"), rain)
                .add(new Rule("dry"), -wet)
                .add(new Rule("rainy"), rain, wet);
        Formula<Rule> formula = builder.build();
        builder.add(new Rule("later"), -rain);
        assertEquals(
                List.of(List.of(new Rule("rainy"), new Rule("dry"))),
                Muster.of(formula).muses().stream().toList());
        assertEquals(
                List.of(new Formula.Clause(List.of(1), 0), new Formula.Clause(List.of(1, 2), 0)),
                formula.clauses(new Rule("rainy")));
        assertEquals(Optional.of("wet"), formula.name(wet));
        assertFalse(formula.contains(new Rule("later")));
    }

    @Test
    void mistakesAreRefusedAndLeaveNoTrace() {
        Formula.Builder<String> named = Formula.builder();
        int x = named.variable("x");
        assertThrows(IllegalArgumentException.class, () -> named.add("zero", x, 0));
        assertThrows(IllegalArgumentException.class, () -> named.add("stranger", x + 1));
        assertEquals(List.of(), named.build().groups());
        assertThrows(
                IllegalStateException.class, () -> Formula.builder().hard(1).variable("x"));
        Muster<String> muster = Muster.of(named.build());
        assertThrows(IllegalArgumentException.class, () -> muster.verify(List.of("absent")));
        assertThrows(IllegalArgumentException.class, () -> muster.limit(0));
        assertThrows(IllegalArgumentException.class, () -> muster.hybrid(5, Engine.HYBRID));
        assertThrows(NoSuchElementException.class, () -> muster.muses().size());
    }

    @Test
    void oneFormulaServesManyThreads() {
        Muster<Integer> muster = Muster.of(Formulas.bundled("sparse-400-12.cnf"));
        assertEquals(
                Set.of(218),
                IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(i -> muster.seed(i).count().value().intValue())
                        .collect(Collectors.toSet()));
    }

    /** Whatever is done to a file, it is read or refused with a line and a cause. */
    @Test
    void mutatedFilesGiveAResultOrAClearError() throws IOException {
        List<byte[]> originals = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src-test-data", "forms"))) {
            for (Path file : files.filter(path -> path.toString().endsWith("cnf"))
                    .sorted()
                    .toList()) originals.add(Files.readAllBytes(file));
        }
        Random random = new Random(1);
        for (String text : SAMPLES)
            originals.addAll(Collections.nCopies(6, Texts.stream(text).readAllBytes()));
        int rounds = 50 * Integer.getInteger("formulas", 400);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = mutated(originals.get(random.nextInt(originals.size())), random);
            try {
                assertTrue(Muster.of(Formula.read(
                                new ByteArrayInputStream(bytes), "", path -> Texts.stream("features~ S {w 1}")))
                        .one()
                        .status()
                        .isComplete());
            } catch (FormulaException e) {
                refused++;
                assertTrue(e.line() >= 1 && e.problem().chars().allMatch(c -> c >= ' '), e.getMessage());
            }
        }
        assertTrue(refused > rounds / 10 && refused < rounds - rounds / 10, refused + " refused");
    }

    private static byte[] mutated(byte[] original, Random random) {
        String[] pieces = ("0|-| |\n|\r|\t|c|p|h|k|{|}|[|]|(|)|%|.|,|;|*|/*|\"|'|=|e|or|{0}|2147483648|\0|\u00ff|"
                        + "9".repeat(25))
                .split("\\|", -1);
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            switch (random.nextInt(4)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + 1 + random.nextInt(4));
                case 2 -> text.insert(at, (char) random.nextInt(256));
                default -> text.insert(at, pieces[random.nextInt(pieces.length)]);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
