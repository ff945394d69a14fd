package org.muster.query.repair;

import static org.muster.enumerator.EnumeratorTuning.REPAIR_CALLS_ALONE_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.REPAIR_CALLS_LISTING_SHARE;
import static org.muster.enumerator.EnumeratorTuning.REPAIR_SIZE_PER_QUANTUM;
import static org.muster.formula.kernel.Derivations.EMPTY;
import static org.muster.formula.kernel.Derivations.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.family.FamilyWalk;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.run.GroupFilter;
import org.muster.run.Run;
import org.muster.schedule.Shares;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** The repairs of one part: from SAT calls, until those are exhausted or all come at once from the MUSes. */
final class PartRepairs {
    private final Run run;
    private final Part part;
    private final FamilyCircuit circuit;
    private final Derivations nodes;
    private final boolean counting;
    private final GroupFilter filter;
    private final SolverRepairs solver;
    private @Nullable RepairsFromMuses duality;
    private @Nullable FamilyWalk all;
    private BigInteger count = BigInteger.ZERO;

    private final Shares<Way> turns = new Shares<>();

    private boolean isOver;

    private enum Way {
        SAT_CALLS,
        DUALITY
    }

    PartRepairs(Run run, Part part, FamilyCircuit circuit, boolean counting) {
        this.run = run;
        this.part = part;
        this.circuit = circuit;
        this.counting = counting;
        nodes = circuit.nodes();
        filter = circuit.filterOn(part);
        solver = new SolverRepairs(part.formula(), filter, this::priority, run.meter);
        turns.add(Way.SAT_CALLS, 0);
    }

    /** The groups with the most ways to break them are kept last, so that early MCSes stand for many repairs. */
    private int priority(int group) {
        return Math.max(1, Long.SIZE - nodes.weight(part.nodes()[group]).bitLength());
    }

    boolean isOver() {
        return isOver;
    }

    /** The repairs found so far. */
    BigInteger count() {
        return count;
    }

    /** Works for a moment, and returns the node for some new repairs, or NONE. A count may leave some out. */
    int step() {
        int fresh = NONE;
        if (all != null) fresh = walkOn(all);
        else if (turns.next() == Way.SAT_CALLS) fresh = callSolver();
        else dualise();
        count = count.add(nodes.weight(fresh));
        return fresh;
    }

    private int callSolver() {
        long start = run.meter.spent();
        Outcome outcome = solver.next(run.settings.quantum);
        isOver = outcome == Outcome.NONE || (outcome == Outcome.FOUND && solver.current().length == 0);
        if (isOver && duality != null) duality.stop();
        int fresh = outcome == Outcome.FOUND ? nodeOf(solver.current()) : NONE;
        turns.charge(run.meter.spent() - start, 1);
        // The other parts wait for the first repair of this one, so duality joins only after that.
        if (fresh != NONE && count.signum() == 0)
            turns.add(
                    Way.DUALITY,
                    run.settings.quantum
                            * (REPAIR_CALLS_ALONE_QUANTA + part.formula().size() / REPAIR_SIZE_PER_QUANTUM));
        return fresh;
    }

    private int nodeOf(int[] correction) {
        run.meter.spend(4L * correction.length);
        int node = EMPTY;
        for (int group : correction) node = nodes.both(node, circuit.narrowed(part.nodes()[group]));
        return node;
    }

    private void dualise() {
        long start = run.meter.spent();
        if (duality == null) duality = new RepairsFromMuses(run, part.formula());
        Family family = duality.step();
        if (family == null && duality.canGoOn()) {
            turns.charge(
                    1 + run.meter.spent() - start + duality.takeWork(),
                    counting ? 1 : 1.0 / REPAIR_CALLS_LISTING_SHARE);
            return;
        }
        duality.stop();
        duality = null;
        turns.remove();
        if (family == null) return;
        if (counting) {
            count = nodes.weight(
                    filter.passesAll() ? circuit.all(family, part.nodes()) : circuit.wanted(family, part.nodes()));
            isOver = true;
        } else {
            all = new FamilyWalk(family, SortedInts.range(part.nodes().length));
        }
    }

    /** Takes some more of all MCSes, but for those that the SAT calls have given. */
    private int walkOn(FamilyWalk walk) {
        IntArrayList sets = new IntArrayList();
        for (long end = run.meter.after(run.settings.quantum); !isOver && !run.meter.reached(end); ) {
            isOver = !walk.advance();
            if (isOver) break;
            int[] correction = SortedInts.of(Arrays.copyOf(walk.members(), walk.size()));
            if (!solver.hasGiven(correction) && filter.passes(correction)) sets.add(nodeOf(correction));
        }
        return circuit.anyOf(sets);
    }
}
