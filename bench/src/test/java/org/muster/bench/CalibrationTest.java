package org.muster.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.bench.KnownCount.Trial;

class CalibrationTest {
    @Test
    void onlyRunsWithAnEstimateCanHoldTheTruthButAnyCanBreakTheBound() {
        String table = Calibration.summary(List.of(
                        new Trial("a", true, 0.001, 0.5, 0.8, 1.1, 1.5),
                        new Trial("a", true, 0.002, 0.1, 0.2, 0.25, 0.9),
                        new Trial("b", false, 0.004, 1, 1, 1, 1),
                        new Trial("b", false, 0.003, 2, 2, 2, 2)))
                .markdown();
        assertTrue(table.endsWith("| all | 4 | 2 | 1 | 4.00 | 1 | 0.40% |\n"), table);
    }
}
