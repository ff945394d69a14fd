package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.Explanation.Kind;
import org.muster.Explanation.Origin;
import org.muster.Explanation.Rule;
import org.muster.Explanation.Step;

/** Holds each step of an explanation to the truth table of its rule's text, and the whole to the rules of cases. */
final class StepChecker<G> {
    private final TruthTables tables;
    private final List<Step<G>> inScope = new ArrayList<>();
    private final Deque<Step<G>> openCases = new ArrayDeque<>();

    private StepChecker(TruthTables tables) {
        this.tables = tables;
    }

    static <G> void check(Explanation<G> explanation, TruthTables tables) {
        List<Step<G>> steps = explanation.steps();
        StepChecker<G> checker = new StepChecker<>(tables);
        Set<Integer> cited = new HashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            assertEquals(i + 1, steps.get(i).number());
            checker.take(steps.get(i));
            cited.addAll(steps.get(i).from());
        }
        Step<G> last = steps.get(steps.size() - 1);
        assertTrue(last.kind() == Kind.CONTRADICTION && last.depth() == 0);
        assertEquals(steps.size() - 1, cited.size(), "each step but the last is used");
        Set<Rule<G>> used = steps.stream().flatMap(step -> step.rule().stream()).collect(Collectors.toSet());
        assertTrue(explanation.rules().containsAll(used));
        for (Rule<G> rule : explanation.rules()) {
            if (rule.origin() == Origin.DENIAL) continue;
            assertTrue(used.contains(rule));
            BigInteger others = explanation.rules().stream()
                    .filter(other -> !other.equals(rule))
                    .map(checker::meaning)
                    .reduce(TruthTables.ALL, BigInteger::and);
            assertEquals(1, others.signum(), rule + " is needed");
        }
    }

    private void take(Step<G> step) {
        if (step.kind() == Kind.CASE) {
            assertTrue(step.rule().isEmpty() && step.from().isEmpty());
            openCases.push(step);
        } else if (step.rule().isEmpty()) {
            closeCase(step);
        } else {
            assertTrue(follows(step, 0));
            for (int premise : step.from()) assertTrue(!follows(step, premise), "each premise is needed");
        }
        assertEquals(openCases.size(), step.depth());
        inScope.add(step);
    }

    private void closeCase(Step<G> step) {
        Step<G> opened = openCases.pop();
        Step<G> contradiction = inScope.get(inScope.size() - 1);
        assertEquals(Kind.CONTRADICTION, contradiction.kind());
        assertEquals(List.of(opened.number(), contradiction.number()), step.from());
        assertEquals(TruthTables.ALL.xor(meaning(opened)), meaning(step));
        inScope.removeIf(inner -> inner.number() >= opened.number());
    }

    private boolean follows(Step<G> step, int withoutPremise) {
        BigInteger rows = meaning(step.rule().orElseThrow()).andNot(meaning(step));
        for (int number : step.from()) {
            Step<G> premise = inScope.stream()
                    .filter(known -> known.number() == number)
                    .findAny()
                    .orElseThrow();
            if (number != withoutPremise) rows = rows.and(meaning(premise));
        }
        return rows.signum() == 0;
    }

    private BigInteger meaning(Step<G> step) {
        return step.kind() == Kind.CONTRADICTION ? BigInteger.ZERO : tables.of(step.name(), step.value());
    }

    private BigInteger meaning(Rule<G> rule) {
        return rule.origin() == Origin.DENIAL ? TruthTables.ALL.xor(tables.of(rule.text())) : tables.of(rule.text());
    }
}
