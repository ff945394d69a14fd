package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.Texts.assertRefused;
import static org.muster.Texts.muses;
import static org.muster.Texts.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Formulas of expressions, and those derived from them. */
class RulesTest {
    @Test
    void musesAreThoseOfTheTruthTable() {
        Random random = new Random(1);
        int rounds = Integer.getInteger("formulas", 600);
        int telling = 0;
        for (int round = 0; round < rounds; round++) {
            int variables = 2 + random.nextInt(RandomRule.NAMES.size() - 1);
            Formula.Builder<Integer> builder = Formula.builder();
            RandomRule.NAMES.forEach(builder::variable);
            Map<Integer, IntPredicate> soft = new LinkedHashMap<>();
            IntPredicate hard = bits -> true;
            for (int i = random.nextInt(9); i > 0; i--) {
                RandomRule rule = RandomRule.of(variables, random.nextInt(6), random);
                int group = random.nextInt(10);
                if (group == 0) builder.hard(rule.expression());
                else if (group % 2 == 0) builder.add(group, rule.expression());
                else builder.add(group, rule.expression().toString());
                if (group == 0) hard = hard.and(rule.holds());
                else soft.merge(group, rule.holds(), IntPredicate::and);
            }
            Formula<Integer> formula = builder.build();
            for (int wish = 10; wish < 13; wish++) {
                RandomRule rule = RandomRule.of(variables, random.nextInt(2), random);
                formula = formula.assume(wish, rule.expression());
                soft.put(wish, rule.holds());
                List<Integer> chosen = List.of(formula.groups().get(random.nextInt(soft.size())));
                if (random.nextInt(4) > 0) continue;
                boolean hardens = random.nextBoolean();
                formula = hardens ? formula.hard(chosen) : formula.without(chosen);
                IntPredicate removed = soft.remove(chosen.get(0));
                if (hardens) hard = hard.and(removed);
            }
            Set<List<Integer>> expected = RandomRule.muses(variables, hard, soft);
            assertEquals(expected, Muster.of(formula).muses().stream().collect(Collectors.toSet()), "round " + round);
            if (expected.stream().anyMatch(mus -> mus.size() > 1)) telling++;
        }
        assertTrue(telling > rounds / 4, telling + " formulas had a conflict among rules");
    }

    @Test
    void aRuleKeepsItsTextAndShowsNoHelper() {
        Formula<String> formula = Formula.<String>builder()
                .add("text", " a&b | c&d ")
                .add("value", Expression.parse("a&b | c&d"))
                .add("two", "a | b")
                .add("two", "!c")
                .add("clause", 1, -2)
                .build();
        assertEquals(
                List.of("a&b | c&d", "a & b | c & d", "(a | b) & !c", "-"),
                formula.groups().stream()
                        .map(group -> formula.text(group).orElse("-"))
                        .toList());
        assertEquals(List.of(), formula.clauses("text"));
        assertEquals(Optional.empty(), formula.place("text"));
        assertEquals(
                "[[text, w], [value, w]]", muses(formula.without(List.of("two")).assume("w", "!a & !c")));
    }

    @Test
    void aNumberedNameIsThatVariableUnlessVariablesHaveNames() {
        assertEquals(
                "[[a, b]]",
                muses(Formula.builder()
                        .add("a", "x2 & other")
                        .add("b", -2)
                        .add("c", -1)
                        .add("c", -3)
                        .build()));
        Formula.Builder<String> named = Formula.builder();
        assertEquals(
                "[]",
                muses(named.add("a", named.variable("rain")).add("b", "!x1").build()));
    }

    @Test
    void wishesMeetTheNamesOfAFile() throws IOException {
        Formula<Integer> formula = read("c 1 CONFIG_Carbon~c 2 x1~c 3 twin~c 4 twin~p cnf 6 2~1 0~5 0");
        assertEquals("[]", muses(formula.assume(3, "!x1 & !x6")));
        assertEquals("[[1, 3], [2, 3]]", muses(formula.assume(3, "!CONFIG_Carbon & !x5")));
        assertRefused("unknown name 'Carbon'; did you mean 'CONFIG_Carbon'?", () -> formula.assume(3, "Carbon"));
        assertRefused("'CONFIG_Carbon'", () -> formula.assume(3, "config_karbon"));
        assertRefused("from x1 to x6", () -> formula.assume(3, "x7"));
        assertRefused("write 'twin#3' or 'twin#4'", () -> formula.assume(3, "twin"));
        assertRefused("already has a group 2", () -> formula.hard(List.of(2)).assume(2, "x1"));
        assertRefused("no group 3", () -> formula.without(List.of(3)));
    }

    @Test
    void helpersFindRoomBesideTheHighestVariable() throws IOException {
        Formula<Integer> formula = read("p cnf 0 3~-1 0~2147483647 0~-2 3 0");
        assertEquals("[[1, 2, 4]]", muses(formula.assume(4, "x1 & x2 | !x2147483647 & x3 | x1 & x3")));
    }

    @Test
    void equalGroupsMergeWithTheirWeights() {
        Formula<String> formula = Formula.<String>builder()
                .add("first", "x1 => x2")
                .add("sum", "x1 + x2 + x3 + x4 >= 2")
                .add("clause", 2, -1, 2)
                .add("other", "x2 => x1")
                .add("same sum", "2*x4 + 2*x3 + 2*x2 + 2*x1 > 2")
                .weight("clause", Long.MAX_VALUE)
                .build();
        Formula<String> merged = formula.mergeEqual();
        assertTrue(formula.hasEqualGroups());
        assertFalse(merged.hasEqualGroups());
        assertFalse(formula.hard(List.of("first", "sum")).hasEqualGroups());
        assertEquals(List.of("first", "sum", "other"), merged.groups());
        assertEquals(new BigDecimal("9223372036854775808"), merged.weight("first"));
        assertEquals(BigDecimal.valueOf(2), merged.weight("sum"));
        assertRefused("cannot be compared exactly", merged::requireExactWeights);
    }

    @Test
    void longSumsAreComparedAsSums() {
        Formula<String> formula = Formula.<String>builder()
                .add("count", "a + b + c + d + e + f + g + h + i >= 3")
                .add("same count", "2*(i + h + g + f + e + d + c + b) - 2*(!a) > 2")
                .add("other bound", "a + b + c + d + e + f + g + h + i >= 4")
                .add("other weight", "a + b + c + d + e + f + g + h + 2*i >= 3")
                .add("clause", "a | b | c | d | e | f | g | h | i")
                .add("same clause", "5*a + 3*(b + c + d + e + f + g + h + i) >= 2")
                .add("pairs", "!(a & b) & !(a & c) & !(b & c)")
                .add("same pairs", "a + b + c <= 1")
                .build();
        assertEquals(
                List.of("count", "other bound", "other weight", "clause", "pairs"),
                formula.mergeEqual().groups());
    }

    @Test
    void weightsFollowTheirGroups() {
        Formula.Builder<String> builder = Formula.<String>builder()
                .add("a", 1)
                .add("b", 2)
                .add("c", 3)
                .weight("b", 0)
                .weight("c", 7);
        Formula<String> formula = builder.build().hard(List.of("a")).assume("wish", "x1");
        assertEquals(List.of(0L, 7L, 1L), Texts.scaledWeights(formula));
        assertThrows(IllegalArgumentException.class, () -> builder.weight("a", -1));
        assertThrows(IllegalArgumentException.class, () -> builder.weight("absent", 1));
    }

    @Test
    void whatWasLeftOutDoesNotComeBackAsHard() throws IOException {
        Formula<Integer> formula =
                read("p cnf 1 2~1 0~-1 0").without(List.of(1)).hard(List.of(1, 2));
        assertEquals("[]", muses(formula));
        assertEquals(
                Optional.of("there is no soft clause: every group was made hard or left out"),
                formula.whyNothingIsSoft());
    }
}
