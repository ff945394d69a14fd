package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreparedModelTest {
    private static final int MODELS = Integer.getInteger("formulas", 100);

    /** A random model under random adds, retracts and stops. Truth tables and fresh questions judge each answer. */
    private static final class Session {
        private final Random random;
        private final TruthTables tables;
        private final List<String> hard = new ArrayList<>();
        private final Map<String, String> soft = new LinkedHashMap<>();
        private final Formula<String> model;
        private final PreparedModel<String> prepared;
        private long pollsLeft = Long.MAX_VALUE;
        private int stops;
        private int cases;

        Session(int seed) {
            random = new Random(seed * 7919L);
            tables = new TruthTables(random);
            Formula.Builder<String> builder = Formula.builder();
            TruthTables.NAMES.forEach(builder::variable);
            boolean dense = seed % 5 == 0;
            for (int i = dense ? 18 + random.nextInt(16) : random.nextInt(9); i > 0; i--) {
                String rule = dense ? tables.clause(3) : tables.rule();
                if (random.nextInt(dense ? 4 : 2) >= (seed % 3)) {
                    hard.add(rule);
                    builder.hard(rule);
                } else {
                    soft.put("rule " + i, rule);
                    builder.add("rule " + i, rule);
                }
            }
            model = builder.build();
            Muster<String> muster = Muster.of(model).cancelWhen(() -> pollsLeft-- <= 0);
            // A tiny quantum hands each question with a conflict to the fallback.
            prepared = (seed % 2 == 0 ? muster : muster.with(settings -> settings.quantum = 1)).prepare();
        }

        void changeWishes(int turn) {
            List<String> wishes = prepared.wishes();
            if (random.nextInt(5) < wishes.size()) {
                String wish = wishes.get(random.nextInt(wishes.size()));
                assertTrue(prepared.retract(wish));
                soft.remove(wish);
            } else {
                String text = random.nextBoolean() ? tables.literal() : tables.rule();
                prepared.add("wish " + turn, text);
                soft.put("wish " + turn, text);
            }
        }

        /** Asks once with a stop at a random point, and if that strikes, again without. */
        <T> Result<T> ask(Supplier<Result<T>> question) {
            pollsLeft = random.nextInt(1 << random.nextInt(8));
            Result<T> result = question.get();
            pollsLeft = Long.MAX_VALUE;
            if (result.status() != Status.CANCELLED) return result;
            stops++;
            return question.get();
        }

        BigInteger models(Stream<String> groups) {
            return tables.ofAll(Stream.concat(hard.stream(), groups.map(soft::get)));
        }

        BigInteger models() {
            return models(soft.keySet().stream());
        }

        void assertMus(List<String> groups, BigInteger claim) {
            assertEquals(0, models(groups.stream()).andNot(claim).signum());
            for (String left : groups) {
                assertEquals(
                        1,
                        models(groups.stream().filter(group -> !group.equals(left)))
                                .andNot(claim)
                                .signum());
            }
            assertEquals(soft.keySet().stream().filter(groups::contains).toList(), groups);
        }

        void assertExplains(Explanation<String> explanation, BigInteger claim) {
            assertMus(explanation.groups(), claim);
            StepChecker.check(explanation, tables);
            for (Explanation.Rule<String> rule : explanation.rules()) {
                if (rule.group().isPresent()) {
                    assertTrue(explanation.groups().contains(rule.group().get()));
                    assertEquals(soft.get(rule.group().get()), rule.text());
                    assertEquals(rule.group().get().startsWith("wish"), rule.origin() == Explanation.Origin.WISH);
                } else if (rule.origin() != Explanation.Origin.DENIAL) {
                    assertTrue(hard.contains(rule.text()));
                }
            }
            cases += (int) explanation.steps().stream()
                    .filter(step -> step.kind() == Explanation.Kind.CASE)
                    .count();
        }

        void checkConflict() {
            boolean consistent = models().signum() > 0;
            assertEquals(consistent, ask(prepared::isConsistent).value());
            Result<Optional<List<String>>> conflict = ask(prepared::conflict);
            assertEquals(consistent ? Status.SATISFIABLE : Status.COMPLETE, conflict.status());
            assertEquals(consistent, conflict.value().isEmpty());
            List<String> groups = conflict.value().orElse(List.copyOf(soft.keySet()));
            Optional<Explanation<String>> explanation =
                    ask(() -> prepared.explain(groups)).value();
            assertEquals(consistent, explanation.isEmpty());
            explanation.ifPresent(given -> assertExplains(given, BigInteger.ZERO));
        }

        void checkForced() {
            Map<String, Boolean> expected = new HashMap<>();
            for (String name : TruthTables.NAMES) {
                BigInteger selected = models().and(tables.of(name));
                if (selected.equals(models()) != (selected.signum() == 0)) expected.put(name, selected.signum() > 0);
            }
            assertEquals(expected, ask(prepared::forced).value());
        }

        void checkWhy() {
            String text = tables.rule();
            Why<String> why = ask(() -> prepared.why(text)).value();
            BigInteger against = models().andNot(tables.of(text));
            assertEquals(against.signum() == 0, why.reason().isPresent());
            assertEquals(against.signum() > 0, why.counterExample().isPresent());
            why.reason().ifPresent(reason -> assertExplains(reason, tables.of(text)));
            why.counterExample()
                    .ifPresent(names -> assertTrue(against.testBit(names.stream()
                            .mapToInt(name -> 1 << TruthTables.NAMES.indexOf(name))
                            .sum())));
        }

        void checkAudit() {
            List<String> expected = new ArrayList<>();
            for (String name : TruthTables.NAMES) {
                if (models().and(tables.of(name)).signum() == 0) expected.add("DEAD " + name);
            }
            for (String group : model.groups()) {
                if (models(soft.keySet().stream().filter(other -> !other.equals(group)))
                        .equals(models())) expected.add("REDUNDANT " + group);
            }
            List<String> found = new ArrayList<>();
            for (Finding<String> finding : ask(prepared::audit).value()) {
                found.add(
                        finding.kind() + " " + finding.name().or(finding::group).orElse("model"));
                BigInteger claim = finding.name()
                        .map(name -> tables.of(name, false))
                        .or(() -> finding.group().map(soft::get).map(tables::of))
                        .orElse(BigInteger.ZERO);
                assertFalse(finding.group().filter(finding.reason()::contains).isPresent());
                Explanation<String> explanation =
                        ask(() -> prepared.explain(finding)).value().orElseThrow();
                assertEquals(finding.reason(), explanation.groups());
                assertExplains(explanation, claim);
            }
            assertEquals(models().signum() == 0 ? List.of("VOID model") : expected, found);
        }

        void checkListings() {
            if (soft.size() > 12) return;
            Formula<String> whole = model;
            for (String wish : prepared.wishes()) whole = whole.assume(wish, soft.getOrDefault(wish, ""));
            Muster<String> fresh = Muster.of(whole).engine(Engine.MARCO);
            assertEquals(whole.groups(), prepared.formula().groups());
            assertEquals(
                    fresh.count().value(),
                    ask(() -> prepared.muster().engine(Engine.MARCO).count()).value());
            assertEquals(all(fresh.muses()), all(prepared.conflicts()));
            Set<List<String>> repairs = all(fresh.repairs());
            assertEquals(repairs, all(prepared.repairs()));
            Optional<List<String>> best = ask(prepared::bestRepair).value();
            assertEquals(repairs.stream().map(List::size).min(Integer::compare), best.map(List::size));
            best.ifPresent(repair -> assertTrue(repairs.contains(repair)));
        }

        private static Set<List<String>> all(Listing<String> listing) {
            return listing.stream().collect(Collectors.toSet());
        }
    }

    @Test
    void everyAnswerIsThatOfTheTruthTablesAndOfAFreshQuestion() {
        int stops = 0;
        int cases = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Session session = new Session(seed);
            for (int turn = 0; turn < 12; turn++) {
                try {
                    session.checkConflict();
                    session.checkWhy();
                    session.checkForced();
                    if (turn % 4 == 0) session.checkAudit();
                    if (turn % 4 == 3) session.checkListings();
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError("seed " + seed + ", turn " + turn + ": " + e, e);
                }
                session.changeWishes(turn);
            }
            stops += session.stops;
            cases += session.cases;
        }
        assertTrue(stops > MODELS && cases > MODELS / 2, stops + " stops and " + cases + " cases");
    }

    /** Near the threshold of 3-SAT refutations take many learned clauses, whose derivations must name every rule. */
    @Test
    void conflictsThatTakeSearchAreMusesBySat4j() {
        int conflicts = 0;
        for (int seed = 0; seed < MODELS / 10; seed++) {
            Random random = new Random(seed * 7919L);
            Formula.Builder<Integer> builder = Formula.builder();
            for (int i = 0; i < 130; i++) {
                builder.add(
                        i,
                        random.ints(1, 36)
                                .distinct()
                                .limit(3)
                                .map(v -> random.nextBoolean() ? v : -v)
                                .toArray());
            }
            Formula<Integer> soft = builder.build();
            Formula<Integer> model = soft.hard(soft.groups().subList(0, 65 * (seed % 3)));
            PreparedModel<Integer> prepared = Muster.of(model).prepare();
            for (int turn = 0; turn < 10; turn++) {
                prepared.add(-1 - turn, "x" + (1 + random.nextInt(35)));
                Muster<Integer> fresh = Muster.of(prepared.formula());
                Optional<List<Integer>> conflict = prepared.conflict().value();
                assertEquals(
                        conflict.isPresent() ? Verdict.MUS : Verdict.SATISFIABLE,
                        fresh.verify(conflict.orElse(prepared.formula().groups())));
                if (conflict.isEmpty()) continue;
                conflicts++;
                prepared.retract(-1 - turn);
            }
        }
        assertTrue(conflicts > MODELS / 5, conflicts + " conflicts");
    }

    @Test
    void aSetUpThatIsStoppedAgainAndAgainStillEnds() {
        int[] polls = {0};
        PreparedModel<Integer> prepared = Muster.of(Formulas.chain(300).without(List.of(1)))
                .cancelWhen(() -> ++polls[0] % 60 == 0)
                .prepare();
        int attempts = 1;
        while (prepared.isConsistent().status() == Status.CANCELLED) assertTrue(++attempts < 5000);
        assertTrue(attempts > 10, attempts + " attempts");
    }

    @Test
    void aHopelessQuestionTimesOutAndTheNextIsAnswered() {
        int last = Formulas.VERTICES - 1;
        PreparedModel<Integer> prepared =
                Muster.of(Formulas.hopeless().build().without(List.of(last))).prepare();
        assertTrue(prepared.isConsistent().value());
        prepared.add(
                -1,
                Expression.xor(IntStream.of(Formulas.edgesAt(last))
                        .mapToObj(edge -> Expression.variable("x" + edge))
                        .toList()));
        assertEquals(
                Status.TIMED_OUT,
                prepared.timeout(Duration.ofMillis(100)).conflict().status());
        prepared.timeout(Duration.ofDays(1)).retractAll();
        assertEquals(
                Optional.of(List.of(-2, -3)),
                prepared.add(-2, "x1").add(-3, "!x1").conflict().value());
    }

    @Test
    void aMusterKeepsTheWishesThatItWasMadeWith() {
        PreparedModel<String> prepared = Muster.of(
                        Formula.<String>builder().add("rule", "a => b").build())
                .prepare();
        Muster<String> before = prepared.add("first", "a").add("second", "!b").muster();
        prepared.retract("first");
        assertEquals(
                Optional.of(List.of("rule", "first", "second")), before.one().value());
        assertEquals(Status.SATISFIABLE, prepared.muster().one().status());
    }

    @Test
    void aBadWishIsRefusedAndLeavesNoTrace() {
        Formula<String> model = Formula.<String>builder()
                .add("soft", "Steel | Carbon")
                .add("firm", "Steel")
                .build();
        PreparedModel<String> prepared =
                Muster.of(model.hard(List.of("firm"))).prepare().add("wish", "Carbon");
        for (String taken : List.of("soft", "firm", "wish")) {
            assertThrows(IllegalArgumentException.class, () -> prepared.add(taken, "Steel"));
        }
        assertTrue(assertThrows(IllegalArgumentException.class, () -> prepared.add("new", "Karbon"))
                .toString()
                .contains("Carbon"));
        assertThrows(IllegalArgumentException.class, () -> prepared.explain(List.of("new")));
        assertFalse(prepared.retract("soft"));
        assertEquals(List.of("wish"), prepared.wishes());
    }
}
