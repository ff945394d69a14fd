package org.muster.solver.check;

import java.util.List;
import org.muster.solver.cdcl.Propagator;

/**
 * The checks of all components as one propagator, so that a step of the generator costs the same however many there
 * are. They take turns: the one that last refused a candidate follows the search, and is the first to see the next.
 */
public final class MinimalityChecks implements Propagator {
    private final List<MinimalityCheck> checks;
    private int turn;

    /** There must be at least one. */
    public MinimalityChecks(List<MinimalityCheck> checks) {
        this.checks = checks;
    }

    @Override
    public boolean propagate() {
        return checks.get(turn).refutesPartial();
    }

    @Override
    public boolean accept() {
        for (int passed = 0; passed < checks.size(); passed++) {
            if (!checks.get(turn).accept()) return false;
            turn = (turn + 1) % checks.size();
        }
        return true;
    }

    @Override
    public void backtracked() {
        checks.get(turn).backtracked();
    }
}
