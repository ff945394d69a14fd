package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CoreTest {
    private static Muster<Integer> stoppedAt(int poll, Muster<Integer> muster) {
        AtomicInteger polls = new AtomicInteger();
        return muster.cancelWhen(() -> polls.incrementAndGet() > poll);
    }

    @Test
    void aStoppedSearchGivesAnUnsatisfiableCoreButNoMus() {
        Muster<Integer> muster = Muster.of(Formulas.random(3, 20, 140, false));
        int cores = 0;
        for (int poll = 0; ; poll++) {
            Result<Optional<List<Integer>>> core = stoppedAt(poll, muster).core();
            if (core.status().isComplete()) {
                assertEquals(Verdict.MUS, muster.verify(core.value().orElseThrow()));
                break;
            }
            Result<Optional<List<Integer>>> one = stoppedAt(poll, muster).one();
            assertEquals(one.status().isComplete(), one.value().isPresent());
            if (core.value().isEmpty()) continue;
            assertNotEquals(Verdict.SATISFIABLE, muster.verify(core.value().get()));
            cores++;
        }
        assertTrue(cores > 0);
    }
}
