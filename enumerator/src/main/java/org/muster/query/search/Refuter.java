package org.muster.query.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.ModelRotation;
import org.muster.formula.subsets.MusExtractor;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Tests the sets that a {@link Selection} proposes, and answers a satisfiable one with correction sets that it misses. */
public final class Refuter {
    private final Selection selection;
    private final CorrectionSets corrections;
    private final ModelRotation rotation;
    private final BitSet necessary = new BitSet();
    private final MusExtractor extractor;

    /** The correction sets avoid groups of high priority. */
    public Refuter(GroupedCnf formula, Selection selection, IntUnaryOperator priorities, Meter meter) {
        this.selection = selection;
        extractor = new MusExtractor(formula, meter);
        corrections = CorrectionSets.byPriority(formula, priorities, meter);
        rotation = new ModelRotation(formula, new boolean[formula.groups()], meter);
    }

    /** FOUND if the groups are satisfiable. */
    public Outcome test(IntList groups, long budget) {
        Outcome outcome = corrections.keeping(groups, budget);
        if (outcome != Outcome.FOUND) return outcome;
        if (correction().length == 1) rotation.rotate(corrections.model(), this::markNecessary);
        else selection.hit(correction());
        return outcome;
    }

    private void markNecessary(int group) {
        if (!necessary.get(group)) selection.hit(group);
        necessary.set(group);
    }

    /** The MCS that the last satisfiable set missed. */
    public int[] correction() {
        return corrections.current();
    }

    /** The groups known to be in every MUS. */
    public BitSet necessary() {
        return necessary;
    }

    /** A MUS within an unsatisfiable set, ascending. */
    public int[] shrink(IntList groups) {
        return extractor.shrink(groups.toIntArray(), (BitSet) necessary.clone());
    }
}
