package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.simplify.Simplifier;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Shrinks unsatisfiable sets of a formula's groups to MUSes, in rounds of {@link Deletion}. Each round has a solver of
 * its own, which holds nothing but the set and the hard clauses that matter to it.
 *
 * <p>A large set is first trimmed: a fresh solver finds another proof, which needs less again. If deletion then proves
 * dear, it goes on one {@link Window} at a time. As all other groups are hard meanwhile, most variables can be
 * eliminated.
 *
 * <p>A set with sums, or with a count hidden in its clauses, goes to {@link CriticalGroups} instead, whose solver can count.
 */
public final class MusExtractor {

    private final GroupedCnf whole;
    private final int windowSize;
    private final ToLongFunction<int[][]> patience;
    private final Meter meter;
    private @Nullable HardPart hardPart;
    /** The set, as it was when the round began. */
    private int[] groups = {};

    private @Nullable Round round;
    /** Whether a set has been met that only counting refutes. Others of the formula are then likely to be such. */
    private boolean counts;

    public MusExtractor(GroupedCnf formula, Meter meter) {
        this(formula, FormulaTuning.DELETION_WINDOW, Simplifier::usualWork, meter);
    }

    /** The patience is the work, given the clauses, after which deletion turns to windows. */
    MusExtractor(GroupedCnf formula, int windowSize, ToLongFunction<int[][]> patience, Meter meter) {
        this.patience = patience;
        whole = formula;
        this.windowSize = windowSize;
        this.meter = meter;
    }

    /** For one MUS. Whoever wants more of a formula should keep an extractor, which looks at the hard clauses once. */
    public static int[] shrink(GroupedCnf formula, int[] unsatisfiable, BitSet critical, Meter meter) {
        return new MusExtractor(formula, meter).shrink(unsatisfiable, critical);
    }

    /**
     * Returns a MUS within the given groups, ascending. Deletion starts from the last of them.
     *
     * @param critical groups known to lie in every MUS within them; grows by those found
     */
    public int[] shrink(int[] unsatisfiable, BitSet critical) {
        groups = unsatisfiable;
        boolean trims = true;
        while (candidates(critical).length > 0) {
            if (trims) trims = trimOrDelete(critical);
            else deleteInWindow(critical);
            endRound(critical);
            if (areMany(candidates(critical))) dropBlocked();
        }
        return core();
    }

    /** The unsatisfiable set as far as it has shrunk, ascending. This may be read after the meter has stopped a shrink. */
    public int[] core() {
        return SortedInts.of(remaining());
    }

    /** A round on all candidates. Returns true if it only trimmed, and so well that another should. */
    private boolean trimOrDelete(BitSet critical) {
        GroupedCnf formula = restricted();
        int[] candidates = candidates(critical);
        if (counts || formula.needsCounting()) return trimOrDeleteByCounting(formula, critical);
        Deletion deletion = new Deletion(formula, candidates, meter);
        round = deletion;
        long wait = FormulaTuning.WAIT_PER_TRIAL * CountingTurns.firstTrial(formula.size());
        if (candidates.length >= FormulaTuning.FEWEST_WORTH_TRIMMING && !deletion.trim(wait)) {
            if (turnsToCounting(formula)) return true;
            deletion.trim(Meter.UNLIMITED);
        }
        int trimmed = candidates.length - deletion.undecided().length;
        if (areMany(candidates) && trimmed > candidates.length / FormulaTuning.TRIMMING_DIVISOR) return true;
        deletion.run(patience.applyAsLong(formula.clauses()));
        int[] left = deletion.undecided();
        if (left.length == 0) return false;
        if (turnsToCounting(formula)) return true;
        if (!leavesMostVariablesFree(formula, left)) deletion.run(Meter.UNLIMITED);
        return false;
    }

    private boolean turnsToCounting(GroupedCnf formula) {
        counts = Satisfiability.byCounting(formula, meter) == Outcome.NONE;
        return counts;
    }

    /**
     * Rotation comes first, as it needs no solver and settles a set that is minimal. Counting pays for the whole formula in each
     * call, so a large set that trimming has halved gets a solver of its own.
     */
    private boolean trimOrDeleteByCounting(GroupedCnf formula, BitSet critical) {
        new ModelRotation(formula, new boolean[formula.groups()], meter).rotate(place -> critical.set(groups[place]));
        int[] candidates = candidates(critical);
        if (candidates.length == 0) return true;
        CriticalGroups search = new CriticalGroups(formula, group -> SortedInts.contains(candidates, group), meter);
        round = search;
        if (!areMany(candidates) || 2 * search.trim() >= candidates.length) search.delete();
        return true;
    }

    private boolean areMany(int[] candidates) {
        return candidates.length > windowSize / FormulaTuning.SMALL_WINDOW_DIVISOR;
    }

    private boolean leavesMostVariablesFree(GroupedCnf formula, int[] candidates) {
        Window window = new Window(formula, candidates, windowSize, meter);
        return 2 * window.variables().cardinality() < formula.variables();
    }

    private void deleteInWindow(BitSet critical) {
        GroupedCnf formula = restricted();
        Deletion deletion = new Deletion(formula, new Window(formula, candidates(critical), windowSize, meter), meter);
        round = deletion;
        deletion.run(Meter.UNLIMITED);
    }

    /** A group of blocked clauses is in no MUS. A proof may have used it all the same. */
    private void dropBlocked() {
        GroupedCnf unblocked = BlockedClauses.removeFrom(restricted(), meter);
        groups = IntStream.range(0, groups.length)
                .filter(i -> unblocked.clauseCount(i) > 0)
                .map(i -> groups[i])
                .toArray();
    }

    /** The places in the set of the groups that are not known to be critical. */
    private int[] candidates(BitSet critical) {
        IntArrayList places = new IntArrayList();
        for (int i = 0; i < groups.length; i++) {
            if (!critical.get(groups[i])) places.add(i);
        }
        return places.toIntArray();
    }

    private GroupedCnf restricted() {
        if (whole.clauseCount(GroupedCnf.HARD) <= groups.length) return whole.restrictedTo(groups, meter);
        if (hardPart == null) hardPart = new HardPart(whole, meter);
        return hardPart.restrictedTo(groups, meter);
    }

    private void endRound(BitSet critical) {
        for (int i = 0; round != null && i < groups.length; i++) {
            if (round.isCritical(i)) critical.set(groups[i]);
        }
        groups = remaining();
        round = null;
    }

    private int[] remaining() {
        IntArrayList kept = new IntArrayList(groups.length);
        for (int i = 0; i < groups.length; i++) {
            if (round == null || !round.isDiscarded(i)) kept.add(groups[i]);
        }
        return kept.toIntArray();
    }
}
