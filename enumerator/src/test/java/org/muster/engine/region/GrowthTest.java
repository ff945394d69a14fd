package org.muster.engine.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.muster.Sample;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

class GrowthTest {
    private final Meter meter = Meter.unstoppable();

    @Test
    void aRegionGrownToTheWholeFormulaHasAllItsMcses() {
        int grown = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Sample sample = new Sample(seed);
            if (sample.muses().isEmpty() || sample.muses().get(0) == 0) continue;
            GroupedCnf formula = sample.cnf();
            int mus = sample.muses().get(seed % sample.muses().size());
            Region region = Region.of(Sample.members(mus).toArray(), formula, meter);
            int[] rest = Sample.members(((1 << sample.groups) - 1) & ~mus).toArray();
            for (int from = 0, step = 1 + seed % 4; from < rest.length; from += step, grown++) {
                int[] addition = Arrays.copyOfRange(rest, from, Math.min(rest.length, from + step));
                region = Growth.of(region, addition, formula, Integer.MAX_VALUE, Meter.UNLIMITED, meter);
            }
            assertEquals(
                    sample.mcses(),
                    region.corrections().stream()
                            .map(set ->
                                    Arrays.stream(set).map(group -> 1 << group).sum())
                            .sorted()
                            .toList(),
                    "seed " + seed);
        }
        assertTrue(grown > 3000);
    }
}
