package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Proposes minimal models within a neighbourhood, which needs no blocking clauses. Each model holds a target of each core,
 * so the minimal sets that hit the cores so far are the candidates. With all other targets assumed false, the solver
 * finds just that model, or a further core.
 */
final class Proposals {
    private final int bundle;
    private final KnownModels known;
    private final Meter meter;
    /** The targets that the bundle leaves open, ascending. Their places here are the elements of the transversals. */
    private final int[] open;

    private final long fingerprintOfImplied;
    private final MinimalTransversals candidates;
    /** The places, with those first that have been false for longest, so that the solver keeps most of its trail. */
    private final int[] order;

    private final boolean[] isMember;
    private boolean pending;

    /** The bundle makes the other targets false, and has been propagated on level 1 of the trail. */
    Proposals(int[] inside, int bundle, Trail trail, KnownModels known, Meter meter) {
        this.bundle = bundle;
        this.known = known;
        this.meter = meter;
        IntArrayList undecided = new IntArrayList();
        long implied = 0;
        for (int target : inside) {
            boolean isTrue = trail.isTrue(positive(target));
            if ((!isTrue && !trail.isFalse(positive(target))) || trail.levelOf(positive(target)) > 1)
                undecided.add(target);
            else if (isTrue) implied += KnownModels.fingerprint(target);
        }
        fingerprintOfImplied = implied;
        open = undecided.toIntArray();
        candidates = new MinimalTransversals(open.length, meter);
        order = SortedInts.range(open.length);
        isMember = new boolean[open.length];
    }

    /** Whether the last candidate still waits for the solver's verdict. */
    boolean isPending() {
        return pending;
    }

    /**
     * Goes on to the next candidate, until the meter reads {@code end}. Unless it is known already, it is then pending,
     * and the assumptions make all other targets false.
     */
    Outcome next(IntArrayList assumptions, long end) {
        Outcome outcome = candidates.next(end);
        pending = outcome == Outcome.FOUND && !isKnown();
        if (pending) assume(assumptions);
        return outcome;
    }

    private boolean isKnown() {
        meter.spend(10 + candidates.size() / 4);
        long fingerprint = fingerprintOfImplied;
        for (int i = 0; i < candidates.size(); i++) fingerprint += KnownModels.fingerprint(open[candidates.member(i)]);
        return known.probablyHas(fingerprint);
    }

    private void assume(IntArrayList assumptions) {
        meter.spend(open.length / 2);
        for (int i = 0; i < candidates.size(); i++) isMember[candidates.member(i)] = true;
        assumptions.clear();
        assumptions.add(bundle);
        int next = 0;
        for (int place : order) {
            if (isMember[place]) continue;
            order[next++] = place;
            assumptions.add(negative(open[place]));
        }
        for (int i = 0; i < candidates.size(); i++) {
            order[next++] = candidates.member(i);
            isMember[candidates.member(i)] = false;
        }
    }

    /** Takes the core by which the solver refused the candidate. */
    void refuse(IntList core) {
        meter.spend(4L * core.size());
        IntArrayList places = new IntArrayList(core.size());
        for (int i = 0; i < core.size(); i++) {
            if (core.getInt(i) != bundle) places.add(Arrays.binarySearch(open, variable(core.getInt(i))));
        }
        candidates.refuse(places);
        pending = false;
    }

    /** The solver has found the candidate to be a model. */
    void accept() {
        pending = false;
    }
}
