package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Certificates and verdicts. The time limit only tells a hang from an answer. */
@Timeout(300)
class ProofsTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 120);
    private static final Set<String> BY_RESOLUTION = Set.of("conflict.cnf", "conflict.drat", "witnesses");
    private static final Set<String> BY_SUM = Set.of("conflict.opb", "factors", "witnesses");

    private static <G> Map<String, String> certificate(Formula<G> formula, List<G> mus) throws IOException {
        Map<String, String> files = new HashMap<>();
        Result<Verdict> result = Muster.of(formula).certify(mus, name -> new StringWriter() {
            @Override
            public void close() {
                files.put(name, toString());
            }
        });
        assertEquals(Verdict.MUS, result.orElseThrow());
        assertTrue(new CertificateChecker(files).accepts(), files::toString);
        return files;
    }

    private static <G> Map<String, String> certificate(Formula<G> formula) throws IOException {
        return certificate(formula, formula.groups());
    }

    private static void assertRejected(Map<String, String> files, String name, UnaryOperator<String> damage) {
        Map<String, String> damaged = new HashMap<>(files);
        damaged.put(name, damage.apply(files.get(name)));
        assertFalse(new CertificateChecker(damaged).accepts(), damaged.get(name));
    }

    /** One pigeon more than there are holes. A hole is one sum, or a clause for each pair. */
    private static Formula<String> pigeons(int holes, boolean asSums) {
        Formula.Builder<String> builder = Formula.builder();
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int first = pigeon * holes + 1;
            builder.add(
                    "pigeon " + pigeon, IntStream.range(first, first + holes).toArray());
        }
        for (int hole = 1; hole <= holes; hole++) {
            int[] places = IntStream.iterate(hole, place -> place + holes)
                    .limit(holes + 1)
                    .toArray();
            if (asSums) {
                builder.add(
                        "hole " + hole,
                        Expression.atMost(
                                1,
                                IntStream.of(places)
                                        .mapToObj(place -> Expression.variable("x" + place))
                                        .toList()));
                continue;
            }
            for (int i = 0; i < places.length; i++) {
                for (int j = 0; j < i; j++) builder.add(places[i] + " or " + places[j], -places[i], -places[j]);
            }
        }
        return builder.build();
    }

    @Test
    void eachMusOfRandomRulesGetsACertificateWhoseWitnessesSatisfyTheRulesThemselves() throws IOException {
        Map<Set<String>, Integer> kinds = new HashMap<>();
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed * 7919L);
            Formula.Builder<Integer> builder = Formula.builder();
            for (String name : RandomRule.NAMES) builder.variable(name);
            RandomRule hard = RandomRule.of(5, 2, random);
            builder.hard(hard.expression());
            Map<Integer, IntPredicate> soft = new LinkedHashMap<>();
            for (int id = 10; id <= 50; id += 10) {
                RandomRule rule = RandomRule.of(5, random.nextInt(3), random);
                builder.add(id, rule.expression());
                soft.put(id, rule.holds());
            }
            Formula<Integer> formula = builder.build();
            for (List<Integer> mus : RandomRule.muses(5, hard.holds(), soft)) {
                Map<String, String> files = certificate(formula, mus);
                kinds.merge(files.keySet(), 1, Integer::sum);
                CertificateChecker checker = new CertificateChecker(files);
                assertEquals(mus, checker.groups);
                checker.witnesses().forEach((group, trueVariables) -> {
                    int bits = trueVariables.stream()
                            .mapToInt(variable -> variable <= 5 ? 1 << (variable - 1) : 0)
                            .sum();
                    assertTrue(hard.holds().test(bits));
                    for (int other : mus)
                        assertEquals(other != group, soft.get(other).test(bits));
                });
            }
        }
        assertEquals(Set.of(BY_RESOLUTION, BY_SUM), kinds.keySet());
    }

    @Test
    void aDamagedProofOrWitnessIsRejected() throws IOException {
        Map<String, String> files = certificate(pigeons(5, false));
        assertEquals(BY_RESOLUTION, files.keySet());
        assertRejected(files, "conflict.drat", proof -> "0\n");
        assertRejected(files, "conflict.drat", proof -> proof.substring(proof.indexOf('\n', proof.length() / 2) + 1));
        assertRejected(
                files, "conflict.drat", proof -> proof.substring(0, proof.indexOf('\n', proof.length() / 2) + 1));
        assertRejected(files, "conflict.cnf", cnf -> cnf.replace("1 2 3 4 5 0", "1 2 3 4 5 31 0"));
        assertRejected(files, "witnesses", lines -> lines.replaceFirst(" \\d+ 0\n", " 0\n"));
        assertRejected(files, "witnesses", lines -> lines.replaceFirst("\\d+( .*\n)$", "999$1"));
    }

    @Test
    void aDamagedSumIsRejected() throws IOException {
        Map<String, String> files = certificate(pigeons(5, true));
        assertEquals(BY_SUM, files.keySet());
        assertRejected(files, "factors", factors -> factors.replaceFirst("1 1\n", "1 3\n"));
        assertRejected(files, "factors", factors -> factors.replaceFirst(".*\n", ""));
        assertRejected(files, "conflict.opb", opb -> opb.replaceFirst(">= -1", ">= -2"));
        assertRejected(files, "witnesses", lines -> lines.replaceFirst(" \\d+ 0\n", " 0\n"));
    }

    @Test
    void aCountThatHidesInClausesIsCertifiedByCliques() throws IOException {
        Map<String, String> files = certificate(pigeons(12, false));
        assertEquals(
                12,
                files.get("factors")
                        .lines()
                        .filter(line -> line.startsWith("clique 1 "))
                        .count());
        assertRejected(files, "conflict.opb", opb -> opb.replaceFirst(">= -1", ">= -2"));
    }

    /** The first pigeon needs a hole whether or not x13 holds, but not if half of it does. */
    @Test
    void aCountThatNoOneSumRefutesIsCertifiedByCases() throws IOException {
        String placed =
                IntStream.rangeClosed(1, 12).mapToObj(hole -> "2*x" + hole).collect(Collectors.joining(" + "));
        Formula<String> formula = pigeons(12, true)
                .without(List.of("pigeon 0"))
                .assume("if", placed + " + 2*x13 >= 1")
                .assume("unless", placed + " - 2*x13 >= -1");
        Map<String, String> files = certificate(formula);
        assertTrue(files.get("factors").startsWith("case "));
        assertRejected(files, "factors", factors -> factors.substring(0, factors.lastIndexOf("case")));
    }

    @Test
    void countingIsVerifiedWhereResolutionWouldHang() {
        for (boolean asSums : List.of(true, false)) {
            Formula<String> formula = pigeons(13, asSums).assume("spare", "!x1 | x2 | !x3");
            List<String> all = formula.groups();
            assertEquals(Verdict.MUS, Muster.of(formula).verify(all.subList(0, all.size() - 1)));
            assertEquals(Verdict.SATISFIABLE, Muster.of(formula).verify(all.subList(1, all.size())));
            assertEquals(Verdict.NOT_MINIMAL, Muster.of(formula).verify(all));
        }
    }

    @Test
    void clausesKeepTheirNumbersAndNamesStayInTheirComments() throws IOException {
        Formula<Integer> sparse = Formula.<Integer>builder()
                .hard(900, 900, 5)
                .add(40, -900)
                .add(8, -5)
                .add(8, 3, -3)
                .build();
        assertEquals(
                "p cnf 900 4\nc group 0\n900 900 5 0\nc group 40\n-900 0\nc group 8\n-5 0\n3 -3 0\n",
                certificate(sparse).get("conflict.cnf"));

        Expression odd = Expression.variable("a\n0\né");
        Formula<Integer> built = Formula.<Integer>builder()
                .add(7, odd)
                .add(0, Expression.not(odd))
                .build();
        assertEquals(
                "c 1 a\\u000a0\\u000a\\u00e9\np cnf 1 2\nc group 0\nc group 1\n1 0\nc group 2\n-1 0\n",
                certificate(built).get("conflict.cnf"));
    }

    @Test
    void aFeatureTreeGetsResolutionAndWholeNumbersASum() throws IOException {
        Formula<Integer> bike = Formula.read(Path.of("examples/bike.uvl")).assume(19, "Steel & Carbon");
        assertEquals(BY_RESOLUTION, certificate(bike, List.of(5, 19)).keySet());
        assertEquals(
                BY_RESOLUTION, certificate(bike.hard(bike.groups()), List.of()).keySet());

        Formula.Builder<String> fleet = Formula.builder();
        fleet.integer("vans", 1, 6);
        fleet.integer("trucks", 0, 1000);
        Map<String, String> files = certificate(fleet.add("load", "vans + trucks >= 20")
                .add("few", "trucks <= 13")
                .build());
        assertEquals(BY_SUM, files.keySet());
        assertTrue(new CertificateChecker(files).variables.containsKey("vans from 1, bit 2"));
    }

    @Test
    void whatIsNoMusOrIsCutShortSaysSoAndClosesItsFiles() throws IOException {
        AtomicInteger open = new AtomicInteger();
        CertificateFolder folder = name -> {
            open.incrementAndGet();
            return new StringWriter() {
                @Override
                public void close() {
                    open.decrementAndGet();
                }
            };
        };
        Muster<Integer> paper = Muster.of(Formula.read(Path.of("src-test-data/formulas/paper.cnf")));
        assertEquals(
                "SATISFIABLE (SATISFIABLE)",
                paper.certify(List.of(1, 3), folder).toString());
        assertEquals(
                "NOT_MINIMAL (COMPLETE)",
                paper.certify(List.of(1, 2, 3), folder).toString());
        List<String> endings = new ArrayList<>();
        while (!endings.contains("MUS (COMPLETE)")) {
            AtomicInteger polls = new AtomicInteger(endings.size());
            endings.add(paper.cancelWhen(() -> polls.getAndDecrement() <= 0)
                    .certify(List.of(1, 3, 4), folder)
                    .toString());
        }
        assertEquals(Set.of("UNKNOWN (CANCELLED)", "MUS (COMPLETE)"), Set.copyOf(endings));
        assertEquals(0, open.get());
    }

    @Test
    void aFailedWriteIsTheCallersOwnException() throws IOException {
        IOException full = new IOException("no space");
        Writer failing = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                throw full;
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Formula<String> formula = pigeons(3, false);
        for (String file : BY_RESOLUTION) {
            CertificateFolder folder = name -> name.equals(file) ? failing : new StringWriter();
            assertSame(
                    full,
                    assertThrows(IOException.class, () -> Muster.of(formula).certify(formula.groups(), folder)));
        }
    }
}
