package org.muster.solver.check;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.work.SolverTuning.FAILURES_BEFORE_CHECKING_EARLY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/**
 * Has the last word on a candidate for one component with a head cycle: it looks for a smaller model of the reduct, and
 * turns one into a loop nogood.
 *
 * <p>A check that finds none leaves a core of guards, which answers all checks until one of them is waived. After a few
 * failures in a row, partial candidates are checked too. Where the generator decides the waivers first and true, as a
 * subset-minimal search may, the core is decided last, which makes the search a deletion, and nogoods are kept for good.
 */
public final class MinimalityCheck {
    private final Solver generator;
    private final CheckStatistics statistics;
    private final Meter meter;
    private final Guards guards;
    private final SmallerModelSearch search;
    private final boolean[] inCore;
    private final IntArrayList nogood = new IntArrayList();
    private boolean hasCore;
    /** While partial candidates are checked: no literal of the trail up to here waives a guard of the core. */
    private int scanned;

    /** The guards before this one are in the core, or were assigned since the last nogood. */
    private int decided;

    private boolean waiversArePreferred;
    private int failuresInARow;

    /** With no {@code shortcutWork}, every check goes to Sat4j. */
    public MinimalityCheck(
            GuardedFormula check, Solver generator, long shortcutWork, CheckStatistics statistics, Meter meter) {
        this.generator = generator;
        this.statistics = statistics;
        this.meter = meter;
        guards = new Guards(Simplification.of(check, meter), generator.trail());
        search = new SmallerModelSearch(guards, shortcutWork, statistics, meter);
        inCore = new boolean[guards.count()];
    }

    /** Returns whether it added a nogood. */
    boolean refutesPartial() {
        if (failuresInARow < FAILURES_BEFORE_CHECKING_EARLY) return false;
        if (!coreStillStands()) return !passes();
        if (!waiversArePreferred || !isOnlyCoreOpen() || !search.rotate()) return false;
        statistics.rotated++;
        addNogood();
        return true;
    }

    /** A core that falls stands again once the generator has backtracked, which spares proving it anew. */
    private boolean coreStillStands() {
        for (; hasCore && scanned < guards.candidate.size(); scanned++) {
            int guard = guards.waivedBy(guards.candidate.literalAt(scanned));
            if (guard != Guards.NONE && inCore[guard]) return false;
        }
        return hasCore;
    }

    /** The more is waived, the further a rotation gets. */
    private boolean isOnlyCoreOpen() {
        while (decided < inCore.length && (inCore[decided] || guards.isWaived(decided) || guards.isFirm(decided))) {
            decided++;
        }
        return decided == inCore.length;
    }

    /** Takes a full candidate, and returns false only after adding a nogood that it violates. */
    boolean accept() {
        scanned = 0;
        if (coreStands() || passes()) {
            failuresInARow = 0;
            search.onAccepted();
            return true;
        }
        if (++failuresInARow == 1) waiversArePreferred = areWaiversPreferred();
        return false;
    }

    void backtracked() {
        scanned = Math.min(scanned, guards.candidate.size());
    }

    private boolean areWaiversPreferred() {
        for (int guard = 0; guard < guards.count(); guard++) {
            if (!generator.isPreferred(guards.waiver(guard))) return false;
        }
        return true;
    }

    private boolean coreStands() {
        meter.spend(2 + search.core.size() / 4);
        for (int i = 0; i < search.core.size(); i++) {
            if (guards.isWaived(search.core.getInt(i))) return false;
        }
        return hasCore;
    }

    private boolean passes() {
        boolean refuted = search.find(inCore);
        if (refuted) addNogood();
        else adoptCore();
        return !refuted;
    }

    private void adoptCore() {
        Arrays.fill(inCore, false);
        for (int i = 0; i < search.core.size(); i++) inCore[search.core.getInt(i)] = true;
        for (int guard = 0; waiversArePreferred && guard < inCore.length; guard++) {
            generator.postpone(Literals.variable(guards.waiver(guard)), inCore[guard]);
        }
        hasCore = true;
        scanned = guards.candidate.size();
    }

    private void addNogood() {
        nogood.clear();
        for (int i = 0; i < search.model.violatedCount(); i++) {
            nogood.add(not(guards.waiver(guards.of(search.model.violatedAt(i)))));
        }
        decided = 0;
        statistics.nogoods++;
        statistics.nogoodLiterals += nogood.size();
        generator.addLemma(nogood, !waiversArePreferred);
    }
}
