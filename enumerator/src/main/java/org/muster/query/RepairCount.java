package org.muster.query;

import java.math.BigInteger;
import java.util.Arrays;
import org.muster.formula.kernel.Derivations;
import org.muster.query.repair.RepairFamilies;
import org.muster.run.Run;
import org.muster.run.State;

/** The number of MCSes. What was counted before a stop stays a lower bound. */
public final class RepairCount {
    private RepairCount() {}

    public static BigInteger of(Run run) {
        run.attempt(() -> {
            RepairFamilies families = new RepairFamilies(run, true);
            boolean found = families.advance();
            if (found && Arrays.stream(families.factors()).allMatch(node -> node == Derivations.EMPTY))
                run.end(State.SATISFIABLE);
            while (found && run.state() == State.RUNNING)
                found = Tallies.record(run, families.count()) && families.advance();
            Ending.ofRepairs(run, run.counted.signum() > 0);
        });
        return Tallies.capped(run);
    }
}
