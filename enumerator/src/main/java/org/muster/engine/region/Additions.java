package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.ENOUGH_SINGLE_ADDITIONS;
import static org.muster.enumerator.EnumeratorTuning.FAR_CORES;
import static org.muster.enumerator.EnumeratorTuning.MOST_PROPOSALS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.schedule.Context;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Proposes what to add to a region: outside groups that are unsatisfiable with the region less one MCS. The MCSes
 * multiply with the size of an addition, so it is drawn from the nearest groups, and trimmed. That takes many
 * satisfiable calls, which are made on a small formula: the region, the groups near it, and those of earlier cores.
 */
public final class Additions {
    private final GroupedCnf whole;
    private final SubsetSolver wholeSolver;
    private final Context context;
    private final Meter meter;
    private final BitSet helpful = new BitSet();

    /** The cost is a guess at that of the new MCSes. */
    public record Proposal(int[] groups, long cost) {}

    public Additions(Context context, SubsetSolver wholeSolver) {
        this.context = context;
        this.wholeSolver = wholeSolver;
        whole = context.formula();
        meter = context.meter();
    }

    /** Additions other than those seen. A SAT call that exceeds its budget is given up: its proof is not local. */
    public List<Proposal> propose(Region region, List<int[]> seen, long callBudget, long budget) {
        List<Correction> targets = targets(region);
        BitSet avoided = oneOfEach(seen, region);
        int[][] rings = Rings.around(region.groups(), avoided, whole, meter);
        long end = meter.after(budget / 2);
        int cores = 0;
        for (int i = 0; i < targets.size() && cores < FAR_CORES && !meter.reached(end); i++) {
            if (!targets.get(i).attempts.futile
                    && lookFar(region, targets.get(i), rings, avoided, callBudget + 4 * whole.size())) cores++;
        }
        rings[Rings.FAR] = Arrays.stream(rings[Rings.FAR]).filter(helpful::get).toArray();
        return lookNear(new Neighbourhood(region, rings, context.random(), meter), targets, callBudget, budget);
    }

    /** Outside groups, one from each addition that the region does not hold. Without them, every addition is new. */
    private BitSet oneOfEach(List<int[]> additions, Region region) {
        BitSet chosen = new BitSet();
        for (int[] addition : additions) {
            meter.spend(10L * addition.length);
            int[] lacking = region.lacking(addition);
            if (lacking.length > 0 && Arrays.stream(lacking).noneMatch(chosen::get))
                chosen.set(lacking[context.random().nextInt(lacking.length)]);
        }
        return chosen;
    }

    private List<Proposal> lookNear(Neighbourhood near, List<Correction> targets, long callBudget, long budget) {
        long end = meter.after(budget);
        List<Proposal> found = new ArrayList<>();
        int singles = 0;
        for (Correction target : targets) {
            if (found.size() == MOST_PROPOSALS || singles == ENOUGH_SINGLE_ADDITIONS || meter.reached(end)) break;
            if (target.attempts.futile) continue;
            target.attempts.count++;
            int[] groups = near.additionAgainst(target, callBudget);
            if (groups.length == 0 || found.stream().anyMatch(known -> Arrays.equals(known.groups(), groups))) continue;
            found.add(new Proposal(groups, (long) groups.length * groups.length * (3 + near.broken(groups.length))));
            if (groups.length == 1) singles++;
        }
        return found;
    }

    /** Small MCSes come first, as an addition against one gives most MUSes; but each gets its turn. */
    private List<Correction> targets(Region region) {
        markNecessary(region);
        int[] places = context.shuffled(SortedInts.range(region.known.size()));
        // Other threads count their attempts meanwhile, and a sort needs keys that stand still.
        int[] keys = region.known.stream()
                .mapToInt(correction -> 3 * correction.members.length + correction.attempts.count)
                .toArray();
        IntArrays.stableSort(places, (a, b) -> Integer.compare(keys[a], keys[b]));
        meter.spend(10L * places.length);
        return Arrays.stream(places)
                .mapToObj(region.known::get)
                .filter(correction -> !correction.attempts.futile)
                .toList();
    }

    private void markNecessary(Region region) {
        BitSet necessary = context.ledger().necessary();
        for (Correction correction : region.known) {
            if (necessary.get(region.groups()[correction.members[0]])) correction.attempts.futile = true;
        }
        meter.spend(region.known.size());
    }

    /** Asks the whole formula, and returns whether that gave a core. */
    private boolean lookFar(Region region, Correction target, int[][] rings, BitSet avoided, long budget) {
        IntArrayList selected = new IntArrayList();
        for (int i = 0; i < region.groups().length; i++) {
            if (!SortedInts.contains(target.members, i)) selected.add(region.groups()[i]);
        }
        for (int[] ring : rings) selected.addElements(selected.size(), ring);
        Outcome outcome = wholeSolver.solveViolating(region.groupsOf(target), selected, budget);
        if (outcome == Outcome.FOUND && !avoided.isEmpty()) {
            // Only a model of the avoided groups too shows that no addition exists.
            avoided.stream().forEach(selected::add);
            outcome = wholeSolver.solveViolating(region.groupsOf(target), selected, budget);
            if (outcome == Outcome.NONE) return false;
        }
        if (outcome == Outcome.FOUND) target.attempts.futile = true;
        if (outcome == Outcome.FOUND && target.members.length == 1) {
            wholeSolver.rotate(context.ledger()::addNecessary);
            markNecessary(region);
        }
        if (outcome == Outcome.NONE) Arrays.stream(wholeSolver.core()).forEach(helpful::set);
        return outcome == Outcome.NONE;
    }
}
