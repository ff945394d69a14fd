package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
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
 * dear, it goes on in windows of candidates. As all other groups are hard for the time of a window, most variables can
 * be eliminated.
 */
public final class MusExtractor {
    /** With fewer candidates, trimming is just one more refutation. */
    private static final int FEWEST_WORTH_TRIMMING = 16;
    /** Trimming goes on while it takes more than this fraction of the candidates. */
    private static final int TRIMMING_DIVISOR = 32;

    /** Fewer candidates than this fraction of a window are not worth a second trimming. */
    private static final int SMALL_DIVISOR = 10;

    private static final int WINDOW = 2000;

    private final GroupedCnf whole;
    private final int windowSize;
    private final ToLongFunction<int[][]> patience;
    private final Meter meter;
    private @Nullable HardPart hardPart;
    /** The set, as it was when the round began. */
    private int[] groups = {};

    private @Nullable Deletion round;

    public MusExtractor(GroupedCnf formula, Meter meter) {
        this(formula, WINDOW, Simplifier::usualWork, meter);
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
     * Returns a MUS within the given groups, ascending. Later groups are tried for deletion first.
     *
     * @param critical groups known to lie in every MUS within them; grows by those found
     */
    public int[] shrink(int[] unsatisfiable, BitSet critical) {
        groups = unsatisfiable;
        while (candidates(critical).length > 0 && trimOrDelete(critical)) endRound(critical);
        for (endRound(critical); candidates(critical).length > 0; endRound(critical)) {
            round = new Deletion(restricted(), window(candidates(critical)), true, meter);
            round.run(Meter.UNLIMITED);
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
        Deletion deletion = new Deletion(formula, candidates, false, meter);
        round = deletion;
        if (candidates.length >= FEWEST_WORTH_TRIMMING) deletion.trim();
        int[] left = deletion.undecided();
        int trimmed = candidates.length - left.length;
        if (candidates.length >= windowSize / SMALL_DIVISOR && trimmed > candidates.length / TRIMMING_DIVISOR)
            return true;
        boolean mostCanBeEliminated =
                2 * Deletion.variablesOf(formula, window(left)).cardinality() < formula.variables();
        deletion.run(mostCanBeEliminated ? patience.applyAsLong(formula.clauses()) : Meter.UNLIMITED);
        return false;
    }

    private int[] window(int[] candidates) {
        return Arrays.copyOfRange(candidates, Math.max(0, candidates.length - windowSize), candidates.length);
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
        return hardPart.restrictedTo(groups);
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

    /** For each group of a minimally unsatisfiable formula: the true variables of a model of all the others. */
    public static BitSet[] witnesses(GroupedCnf mus, Meter meter) {
        BitSet[] witnesses = new BitSet[mus.groups()];
        SubsetSolver solver = new SubsetSolver(mus, meter);
        ModelRotation rotation = new ModelRotation(mus, new boolean[mus.groups()], meter);
        IntArrayList open = IntArrayList.wrap(SortedInts.range(mus.groups()));
        while (!open.isEmpty()) {
            if (solver.solveViolating(new int[] {open.popInt()}, open, Meter.UNLIMITED) != Outcome.FOUND)
                throw new IllegalArgumentException("not minimal");
            rotation.rotate(solver.model(), group -> {
                if (witnesses[group] != null) return;
                witnesses[group] = rotation.trueVariables();
                solver.require(group);
            });
            open.removeIf(group -> witnesses[group] != null);
        }
        return witnesses;
    }
}
