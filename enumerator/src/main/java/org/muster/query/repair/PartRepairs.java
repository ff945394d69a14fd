package org.muster.query.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.formula.GroupedCnf;
import org.muster.query.search.Corrector;
import org.muster.run.Run;
import org.muster.solver.work.Outcome;

/** The MCSes of one part: one SAT call each, until they are exhausted or the rest comes at once from the MUSes. */
final class PartRepairs {
    /** Most parts are small, and over before the engines are built. */
    private static final int HEAD_START = 20;

    private final Run run;
    private final GroupedCnf formula;
    private final Corrector corrector;
    private final int share;
    private final List<int[]> known = new ArrayList<>();
    private @Nullable RepairsFromMuses duality;

    /** How much more work on the run's meter the SAT calls have had than is their due. */
    private long lead;

    private boolean isOver;

    /** The SAT calls get {@code share} times the work of the other way. They look only for MCSes with the required group. */
    PartRepairs(Run run, GroupedCnf formula, int required, IntUnaryOperator priorities, int share) {
        this.run = run;
        this.formula = formula;
        this.share = share;
        corrector = new Corrector(formula, required, priorities, run.meter);
        lead = -HEAD_START * run.settings.quantum;
    }

    boolean isOver() {
        return isOver;
    }

    /** Works for a moment, and may give MCSes that it has not given before. */
    @Nullable
    Family step() {
        long start = run.meter.spent();
        boolean isUnsatisfiable = !known.isEmpty() && known.get(0).length > 0;
        if (lead <= (duality == null ? 0 : share * duality.work()) || !isUnsatisfiable) {
            Family one = callSolver();
            lead += run.meter.spent() - start;
            return one;
        }
        if (duality == null) duality = new RepairsFromMuses(run, formula);
        Family rest = duality.step(known);
        lead -= share * (1 + run.meter.spent() - start);
        if (rest != null) finish();
        else if (!duality.canGoOn()) giveUpDuality();
        return rest;
    }

    private @Nullable Family callSolver() {
        Outcome outcome = corrector.next(run.settings.quantum);
        if (outcome == Outcome.NONE) finish();
        if (outcome != Outcome.FOUND) return null;
        known.add(corrector.current());
        return Family.of(corrector.current());
    }

    private void giveUpDuality() {
        duality = null;
        lead = Long.MIN_VALUE;
    }

    private void finish() {
        isOver = true;
        if (duality != null) duality.stop();
    }
}
