package org.muster.schedule;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SharesTest {
    private final Shares<Integer> shares = new Shares<>();

    /** Two jobs of equal promise. Returns the turns that the second gets. */
    private int run(int turns, double firstYield, double secondYield) {
        int second = 0;
        for (int turn = 0; turn < turns; turn++) {
            int job = shares.next();
            second += job;
            shares.charge(1000, job == 0 ? firstYield : secondYield, 1);
        }
        return second;
    }

    @Test
    void workFollowsRecentYieldAndNoJobStarves() {
        shares.add(0, 0);
        shares.add(1, 0);
        int whileBehind = run(1000, 1000, 1);
        assertTrue(whileBehind > 40 && whileBehind < 80, whileBehind + " turns");
        // By its average the first would stay ahead for a million turns.
        run(4000, 0, 1);
        int whileAhead = run(1000, 0, 1);
        assertTrue(whileAhead > 850, whileAhead + " turns");
    }
}
