package org.muster.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.read.Readers;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.reason.Interval;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.solver.work.Meter;
import org.muster.steps.ProofStep;

class WordingTest {
    private static final String BIKE = """
            features
             Bike
              mandatory
               Frame
                alternative
                 Steel
                 Carbon
                 Wood
              optional
               Rack {constraint Rack => Steel}
               Extras
                [2..3]
                 Bell
                 Lamp
                 Lock
                 Pump
            """;

    /** A file with some wishes, which come first among its rules. */
    private record Model(RuleSet set, List<WrittenRule> rules, Unknowns unknowns, RuleWording wording) {
        static Model of(String text, String... wishes) throws IOException {
            RuleSet read = Readers.read(
                            new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                            "",
                            path -> {
                                throw new IOException(path);
                            },
                            ReadOptions.DEFAULT)
                    .rules();
            RuleSet set = read.assume(List.of(wishes).stream()
                    .map(wish -> Statement.wish(read.variables().parse(wish), wish))
                    .toList());
            List<WrittenRule> rules = new ArrayList<>();
            for (int group = 0; group < set.groups(); group++)
                rules.add(WrittenRule.of(set, set.rule(group), set.label(set.rule(group))));
            Collections.rotate(rules, wishes.length);
            Unknowns unknowns = new Unknowns(set.variables());
            return new Model(set, rules, unknowns, new RuleWording(unknowns, set.tree()));
        }

        Model denying(String claim) {
            rules.add(0, WrittenRule.denying(set.variables().parse(claim), claim));
            return this;
        }

        Refutation refutation() {
            return Refutation.of(rules, List::of, 200, wording, Meter.unstoppable());
        }

        String reason() {
            return text(refutation().phrases());
        }

        String list() {
            return text(wording.list(rules));
        }
    }

    private static String text(List<Phrase> phrases) {
        return phrases.stream()
                .map(line -> List.of(
                        line.claim(),
                        line.label(),
                        line.place(),
                        line.words(),
                        line.from().isEmpty() ? "" : line.from().toString()))
                .map(parts ->
                        parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" | ", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    @Test
    void aTreeRuleAloneSaysAllThatItMeans() throws IOException {
        assertEquals("""
                line 2 | Bike is the root
                line 4 | Frame is a mandatory part of Bike
                line 5 | Frame needs exactly one of Steel, Carbon and Wood
                line 6 | Steel needs its parent Frame
                line 7 | Carbon needs its parent Frame
                line 8 | Wood needs its parent Frame
                line 10 | Rack (optional under Bike); Rack => Steel
                line 11 | Extras needs its parent Bike
                line 12 | Extras needs 2 to 3 of Bell, Lamp, Lock and Pump
                line 13 | Bell needs its parent Extras
                line 14 | Lamp needs its parent Extras
                line 15 | Lock needs its parent Extras
                line 16 | Pump needs its parent Extras
                """, Model.of(BIKE).list());
    }

    @Test
    void aTreeRuleInAStepSaysWhatIsUsedOfIt() throws IOException {
        assertEquals("""
                Steel | you asked for it
                not Wood | line 5 | Steel and Wood exclude each other | [1]
                contradiction | but you asked for Wood | [2]
                """, Model.of(BIKE, "Steel", "Wood").reason());
        assertTrue(Model.of(BIKE, "!Steel & !Carbon & !Wood").reason().contains("Frame needs Steel, Carbon or Wood"));
        assertTrue(
                Model.of(BIKE, "Extras & !Bell & !Lamp & !Lock").reason().contains("Extras needs at least 2 of Bell"));
        assertTrue(Model.of(BIKE, "Bell & Lamp & Lock & Pump").reason().contains("Extras takes at most 3 of Bell"));
    }

    @Test
    void aDenialIsSaidDirectly() throws IOException {
        Map<String, String> supposed = Map.of(
                "Bell", "not Bell",
                "!Bell", "Bell",
                "Bell & Lamp => Lock | Pump", "Bell and Lamp without Lock or Pump",
                "Bell | Lamp", "none of Bell and Lamp",
                "Bell + Lamp <= 1", "Bell + Lamp > 1",
                "Bell + 0.5 * Lamp > 1", "Bell + 0.5 Lamp <= 1",
                "Bell <=> Lamp", "the opposite of Bell <=> Lamp");
        for (Map.Entry<String, String> entry : supposed.entrySet()) {
            Model model = Model.of(BIKE).denying(entry.getKey());
            assertEquals("we supposed " + entry.getValue(), model.wording.of(model.rules.get(0), null));
        }
    }

    @Test
    void clausesAndSumsOfProgramsGetWords() throws IOException {
        assertEquals(
                """
                line 2 | x1 needs x2 or x3
                line 3 | x1 and x2 exclude each other
                line 4 | x1, x2 and x3 cannot all hold
                line 5 | x1 and x2 together need x3
                line 6 | x3 is ruled out
                line 7 | x1 or x2 must hold
                """,
                Model.of("p cnf 3 6\n-1 2 3 0\n-1 -2 0\n-1 -2 -3 0\n-1 -2 3 0\n-3 0\n1 2 0\n")
                        .list());
        assertEquals(
                """
                few | line 1 | a - b + 2 !c >= 1
                many | line 2 | 3 shift0 + 3 shift1 + ... + 3 shift39 <= 12
                """,
                Model.of("@few +1 a -1 b +2 ~c >= 1 ;\n@many" + joined(40, i -> " +3 shift" + i) + " <= 12 ;\n")
                        .list());
    }

    @Test
    void guardedAndUnequalSumsLoseTheirOnesToo() throws IOException {
        assertEquals("""
                line 1 | g => a + b <= 1
                line 2 | a + b != 1
                """, Model.of("g ==> +1 a +1 b <= 1 ;\n+1 a +1 b != 1 ;\n").list());
    }

    @Test
    void aNamedSumIsSpelledOut() throws IOException {
        String wish = Model.of("min: +5 truck +3 van ;\n+1 truck >= 1 ;\n", "objective <= 4")
                .list();
        assertEquals("you asked for objective <= 4, that is 5 truck + 3 van <= 4\nline 2 | truck >= 1\n", wish);
    }

    @Test
    void aStepNamesTheRangeThatItNeeds() throws IOException {
        assertEquals("""
                trucks >= 3 | load | line 4 | 4 trucks + 2 vans >= 21, where vans <= 5
                contradiction | garage | line 5 | trucks <= 2 | [1]
                """, Model.of("""
                Minimize
                 cost: trucks
                Subject To
                 load: 4 trucks + 2 vans >= 21
                 garage: trucks <= 2
                Bounds
                 trucks <= 10
                 vans <= 5
                General
                 trucks vans
                End
                """).reason());
    }

    @Test
    void anInequalityThatFailsAloneSaysByHowMuch() throws IOException {
        assertEquals(
                "contradiction | line 1 | a + b + !c >= 5, which at best is missed by 2\n",
                Model.of("+1 a +1 b +1 ~c >= 5 ;\n").reason());
        assertEquals(
                "contradiction | line 1 | a - 2 b <= -3, which at best is missed by 1\n",
                Model.of("+1 a -2 b <= -3 ;\n").reason());
    }

    @Test
    void aSumNamesWhatNoRuleLimitsAndFoldsPeopleBeyondZ() throws IOException {
        List<String> people = List.of("U", "V", "W", "X", "Y", "Z", "AA", "AB");
        String days = joined(
                6, day -> "@day" + day + joined(8, i -> " +1 " + people.get(i) + day) + " +1 temp" + day + " >= 4 ;\n");
        String limits = joined(
                8,
                i -> "@" + people.get(i) + "_most" + joined(6, day -> " +1 " + people.get(i) + day) + " +1 "
                        + people.get(i) + "9 <= 2 ;\n");
        assertEquals("""
                at least 24 | day0 to day5 | lines 1 to 6 | 6 rules, each at least 4
                at most 22 | these added up:
                16 | U_most to AB_most | lines 7 to 14 | 8 rules, each at most 2
                6 | at best, if all 6 of temp0, temp1, temp2, temp3, temp4 and temp5 are true
                contradiction | the same 54 variables must give at least 24, but can give at most 22
                """, Model.of(days + limits).reason());
    }

    @Test
    void versionsThatFailAlikeAreOneLineHoweverMany() throws IOException {
        int count = 300;
        Model model = Model.of(
                "features\n Lib\n  or\n" + joined(count, i -> "   version" + i + "\n")
                        + "  optional\n   Py2\nconstraints\n" + joined(count, i -> " version" + i + " => Py2\n"),
                "!Py2");
        assertEquals("""
                not Py2 | you asked for it
                none of version0, ..., version299 | lines 307 to 606 | 300 rules like: version0 => Py2 | [1]
                not Lib | line 3 | Lib needs version0, version1, ... or version299 | [2]
                contradiction | line 2 | Lib is the root | [3]
                """, model.reason());
        assertEquals(count, model.refutation().phrases().get(1).members().size());
    }

    @Test
    void aShortListFoldsOnlyNeighbours() throws IOException {
        Model days = Model.of(joined(60, i -> "@day" + i + " +1 a" + i + " +1 b" + i + " >= 1 ;\n"));
        assertEquals("day0 to day59 | lines 1 to 60 | 60 rules like: a0 + b0 >= 1\n", days.list());
        days.rules.removeIf(rule -> rule.number() % 2 == 1);
        assertEquals("day0, ..., day58 | lines 1, ..., 59 | 30 rules like: a0 + b0 >= 1\n", days.list());
        days.rules.removeIf(rule -> rule.number() >= 12);
        assertEquals(6, days.list().lines().count());
    }

    @Test
    void labelsThatDifferInOneNameAreAlike() throws IOException {
        List<String> people = List.of("ann", "bob", "cleo", "dirk");
        Model model = Model.of(joined(4, i -> "@" + people.get(i) + "_most +1 a" + i + " +1 b <= 1 ;\n")
                + joined(4, i -> "@" + people.get(i) + "_rest +1 a" + i + " +1 c <= 1 ;\n"));
        assertEquals(
                List.of("ann_most to dirk_most", "ann_rest to dirk_rest"),
                model.wording.list(model.rules).stream().map(Phrase::label).toList());
    }

    /** Random clauses, each standing once for each of several twins of one variable, give folds in and out of cases. */
    @Test
    void foldingLosesNoStepAndCitesOnlyEarlierLines() throws IOException {
        int folds = 0;
        for (int seed = 0; seed < 40; seed++) {
            Model model = Model.of(withTwins(new Random(seed * 7919L)));
            List<ProofStep> steps = model.refutation().steps();
            List<Phrase> phrases = StepWording.of(steps, model.wording);
            Map<String, List<Phrase>> lines = new HashMap<>();
            for (Phrase line : phrases) {
                folds += line.members().isEmpty() ? 0 : 1;
                assertTrue(line.from().stream().allMatch(cited -> cited < line.number()), "seed " + seed);
                for (Phrase member : line.members().isEmpty() ? List.of(line) : line.members()) {
                    assertTrue(line.from().containsAll(member.from()) && line.depth() == member.depth());
                    lines.computeIfAbsent(member.claim().replace("case ", ""), claim -> new ArrayList<>())
                            .add(line);
                }
            }
            assertEquals(
                    steps.size(), lines.values().stream().mapToInt(List::size).sum(), "seed " + seed);
            for (ProofStep step : steps) {
                List<String> given = step.given().stream()
                        .map(premise -> claim(premise, model))
                        .toList();
                String claim = step.conclusion == null ? "contradiction" : claim(step.conclusion, model);
                assertTrue(
                        lines.getOrDefault(claim, List.of()).stream()
                                .anyMatch(line -> given.stream()
                                        .allMatch(premise -> lines.getOrDefault(premise, List.of()).stream()
                                                .anyMatch(cited -> line.from().contains(cited.number())))),
                        "seed " + seed + ": " + claim);
            }
        }
        assertTrue(folds > 20, folds + " folds");
    }

    private static String claim(Interval literal, Model model) {
        return (literal.raisesLeast() ? "" : "not ") + model.unknowns.name(literal.unknown());
    }

    /** Each variable from 1 to 3 needs one of its five twins. */
    private static String withTwins(Random random) {
        List<String> clauses = new ArrayList<>();
        for (int variable = 1; variable <= 3; variable++) {
            int first = 10 * variable;
            clauses.add(-variable + joined(5, twin -> " " + (first + twin)));
        }
        for (int count = 0; count < 24; count++) {
            int variable = 1 + random.nextInt(3);
            String rest = joined(
                    1 + random.nextInt(2), any -> " " + (1 + random.nextInt(7)) * (random.nextInt(3) == 0 ? -1 : 1));
            if (random.nextBoolean()) clauses.add((4 + random.nextInt(4)) * (random.nextBoolean() ? 1 : -1) + rest);
            else IntStream.range(0, 5).forEach(twin -> clauses.add(-(10 * variable + twin) + rest));
        }
        return "p cnf 34 " + (clauses.size() + 1) + "\n1 2 3 0\n"
                + joined(clauses.size(), i -> clauses.get(i) + " 0\n");
    }
}
