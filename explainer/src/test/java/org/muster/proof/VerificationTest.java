package org.muster.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.Meter;

class VerificationTest {
    /** Its models are random, and it denies some that exist. */
    private static final class Liar extends ModelSearch {
        private final Random random = new Random(1);

        @Override
        Optional<int[]> model(RuleSet rules, Meter meter) {
            return Optional.of(SmallRules.trueVariables(random.nextInt())).filter(model -> random.nextBoolean());
        }

        @Override
        OptionalInt forEachWitness(RuleSet rules, ObjIntConsumer<int[]> flips, Meter meter) {
            for (int group = 0; group < rules.groups(); group++) {
                if (random.nextInt(5) == 0) return OptionalInt.of(group);
                flips.accept(SmallRules.trueVariables(random.nextInt()), group);
            }
            return OptionalInt.empty();
        }
    }

    private static void assertAgreesWithBruteForce(ModelSearch search) {
        int minimal = 0;
        for (int seed = 0; seed < 2 * SmallRules.SEEDS; seed++) {
            SmallRules sample = SmallRules.of(seed, 1 + seed % 3);
            RuleSet rules = sample.rules();
            Verification check = new Verification(rules, search, Meter.unstoppable());
            assertEquals(sample.isSatisfiableWithout(-1), check.isSatisfiable(), "seed " + seed);
            if (sample.isSatisfiableWithout(-1)) continue;
            boolean isMinimal =
                    IntStream.range(0, rules.groups()).map(rules::rule).allMatch(sample::isSatisfiableWithout);
            assertEquals(isMinimal, check.needsEveryGroup(), "seed " + seed);
            if (isMinimal) minimal++;
        }
        assertTrue(minimal > 20, minimal + " MUSes");
    }

    @Test
    void theVerdictIsThatOfBruteForce() {
        assertAgreesWithBruteForce(new ModelSearch());
    }

    @Test
    void aSearchThatLiesChangesNoVerdict() {
        assertAgreesWithBruteForce(new Liar());
    }

    /** Rules this small would never give the sums a turn. */
    @Test
    void sumsAloneRefuteNothingThatCanHoldAndNearlyAllElse() {
        int open = 0;
        int bySplits = 0;
        for (int seed = 0; seed < 5 * SmallRules.SEEDS; seed++) {
            SmallRules sample = SmallRules.of(seed, 1 + seed % 3);
            Meter meter = Meter.unstoppable();
            Relaxation relaxation = new Relaxation(new LinearRules(sample.rules(), meter).all(), meter);
            CaseSums sums = new CaseSums(relaxation, meter);
            for (int turn = 0; turn < 5; turn++) sums.advance(1);
            boolean isRefuted = sums.advance(Meter.UNLIMITED);
            if (sample.isSatisfiableWithout(-1)) assertFalse(isRefuted, "seed " + seed);
            else if (isRefuted && relaxation.refutingSum().isEmpty()) bySplits++;
            else if (!isRefuted && relaxation.counts()) open++;
        }
        assertTrue(bySplits > 10 && open < SmallRules.SEEDS / 4, bySplits + " by splits, " + open + " open");
    }
}
