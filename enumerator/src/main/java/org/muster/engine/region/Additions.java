package org.muster.engine.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Proposes what to add to a region: outside groups that are unsatisfiable with the region less one MCS. The MCSes
 * multiply with the size of an addition, so it is drawn from the nearest groups, and trimmed. That takes many
 * satisfiable calls, which are made on a small formula: the region, the groups near it, and those of earlier cores.
 */
public final class Additions {
    private static final int MOST_PROPOSALS = 30;
    private static final int ENOUGH_SINGLES = 4;
    private static final int FAR_CORES = 3;

    private final GroupedCnf whole;
    private final SubsetSolver wholeSolver;
    private final SplittableRandom random;
    private final Meter meter;
    private final BitSet helpful = new BitSet();

    /** Groups that are in every MUS. */
    private final BitSet necessary = new BitSet();

    private record Proposal(int[] groups, int brokenWitnesses) {
        /** A guess at what the new MCSes will cost. */
        long cost() {
            return (long) groups.length * groups.length * (3 + brokenWitnesses);
        }
    }

    public Additions(GroupedCnf whole, SubsetSolver wholeSolver, SplittableRandom random, Meter meter) {
        this.whole = whole;
        this.wholeSolver = wholeSolver;
        this.random = random;
        this.meter = meter;
    }

    /** Some additions, cheap ones first. A SAT call that exceeds its budget is given up: its proof is not local. */
    public List<int[]> propose(Region region, long callBudget, long budget) {
        List<Correction> targets = targets(region);
        int[][] rings = Rings.around(region.groups(), whole, meter);
        long end = meter.after(budget / 2);
        int cores = 0;
        for (int i = 0; i < targets.size() && cores < FAR_CORES && !meter.reached(end); i++) {
            if (!isFutile(region, targets.get(i))
                    && lookFar(region, targets.get(i), rings, callBudget + 4 * whole.size())) cores++;
        }
        rings[Rings.FAR] = Arrays.stream(rings[Rings.FAR]).filter(helpful::get).toArray();
        return lookNear(new Neighbourhood(region, rings, whole, random, meter), targets, callBudget, budget);
    }

    private List<int[]> lookNear(Neighbourhood near, List<Correction> targets, long callBudget, long budget) {
        long end = meter.after(budget);
        List<Proposal> found = new ArrayList<>();
        int singles = 0;
        for (Correction target : targets) {
            if (found.size() == MOST_PROPOSALS || singles == ENOUGH_SINGLES || meter.reached(end)) break;
            if (target.attempts.futile) continue;
            target.attempts.count++;
            int[] groups = near.additionAgainst(target, callBudget);
            if (groups.length == 0 || found.stream().anyMatch(known -> Arrays.equals(known.groups(), groups))) continue;
            found.add(new Proposal(groups, near.broken(groups.length)));
            if (groups.length == 1) singles++;
        }
        return found.stream()
                .sorted(Comparator.comparingLong(Proposal::cost))
                .map(Proposal::groups)
                .toList();
    }

    /** Small MCSes come first, as an addition against one gives most MUSes; but each gets its turn. */
    private List<Correction> targets(Region region) {
        List<Correction> targets = new ArrayList<>(region.known);
        targets.removeIf(correction -> isFutile(region, correction));
        for (int i = targets.size() - 1; i > 0; i--) Collections.swap(targets, i, random.nextInt(i + 1));
        targets.sort(Comparator.comparingInt(correction -> 3 * correction.members.length + correction.attempts.count));
        meter.spend(10L * region.known.size());
        return targets;
    }

    private boolean isFutile(Region region, Correction correction) {
        correction.attempts.futile |= necessary.get(region.groups()[correction.members[0]]);
        return correction.attempts.futile;
    }

    /** Asks the whole formula, and returns whether that gave a core. */
    private boolean lookFar(Region region, Correction target, int[][] rings, long budget) {
        IntArrayList selected = new IntArrayList();
        for (int i = 0; i < region.groups().length; i++) {
            if (!SortedInts.contains(target.members, i)) selected.add(region.groups()[i]);
        }
        for (int[] ring : rings) selected.addElements(selected.size(), ring);
        Outcome outcome = wholeSolver.solveViolating(region.groupsOf(target), selected, budget);
        if (outcome == Outcome.FOUND) target.attempts.futile = true;
        if (outcome == Outcome.FOUND && target.members.length == 1) wholeSolver.rotate(necessary::set);
        if (outcome == Outcome.NONE) Arrays.stream(wholeSolver.core()).forEach(helpful::set);
        return outcome == Outcome.NONE;
    }
}
