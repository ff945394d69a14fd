package org.muster.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;
import org.muster.solver.work.Meter;

class LinearRulesTest {
    private static boolean hold(List<Constraint> constraints, ModelCheck values) {
        return constraints.stream()
                .allMatch(constraint -> IntStream.range(0, constraint.variables().length)
                                .filter(i -> values.isTrue(constraint.variables()[i]))
                                .mapToObj(i -> constraint.weights()[i])
                                .reduce(BigInteger.ZERO, BigInteger::add)
                                .compareTo(constraint.bound())
                        >= 0);
    }

    @Test
    void theConstraintsOfAGroupHoldExactlyIfItDoesAndEachHelperIsForced() {
        for (int seed = 0; seed < SmallRules.SEEDS; seed++) {
            SmallRules sample = SmallRules.of(seed, 3);
            RuleSet rules = sample.rules();
            LinearRules linear = new LinearRules(rules, Meter.unstoppable());
            for (int bits = seed % 7; bits < 1 << SmallRules.VARIABLES; bits += 7) {
                ModelCheck values = new ModelCheck(rules, Meter.unstoppable());
                values.flip(SmallRules.trueVariables(bits));
                int[] helpers = linear.helpersToFlip(values).toIntArray();
                values.flip(helpers);
                for (int rule = 0; rule < rules.size(); rule++) {
                    assertEquals(
                            sample.meanings().get(rule).test(bits),
                            hold(linear.of(rules.group(rule)), values),
                            "seed " + seed);
                }
                if (rules.group(0) == GroupedCnf.HARD) continue;
                assertTrue(hold(linear.of(GroupedCnf.HARD), values), "seed " + seed);
                values.flip(helpers);
                assertEquals(helpers.length == 0, hold(linear.of(GroupedCnf.HARD), values), "seed " + seed);
            }
        }
    }

    @Test
    void aDeepTermTakesConstraintsInProportion() {
        int depth = 5_000;
        Term chain = Term.literal(1);
        for (int i = 0; i < depth; i++) chain = Term.of(Term.Kind.IMPLIES, List.of(Term.literal(2 + i % 2), chain));
        Variables variables = new Variables(Map.of(), all -> Variables.addAnnounced(3, all));
        RuleSet rules = RuleSet.of(variables, List.of(Statement.constraint(chain, null, 0)), null);
        assertTrue(new LinearRules(rules, Meter.unstoppable()).all().size() < 4 * depth);
    }
}
