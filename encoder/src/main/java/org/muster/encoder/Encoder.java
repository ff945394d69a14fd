package org.muster.encoder;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.solver.work.Meter;

/** Builds the saturation program with some of the five heuristics, each of which cuts cores but never a MUS. */
public final class Encoder {
    private Encoder() {}

    /** The heuristics are given by their numbers, 1 to 5. */
    public static SaturationProgram encode(GroupedCnf formula, Set<Integer> heuristics, Meter meter) {
        return encode(formula, heuristics, EncoderTuning.HEURISTIC_BUDGET, meter);
    }

    static SaturationProgram encode(GroupedCnf formula, Set<Integer> heuristics, long budget, Meter meter) {
        if (formula.hasSums()) throw new IllegalArgumentException("the saturation program is of clauses alone");
        BitSet live = new BitSet();
        live.set(0, formula.clauses().length);
        if (heuristics.contains(1)) live = H1LeanKernel.clauses(formula, budget, meter);
        SaturationProgram program = new SaturationProgram(formula, live, meter);
        GroupedCnf lean = formula.keeping(live::get, meter);
        List<int[]> corrections = heuristics.contains(2) || heuristics.contains(4)
                ? CorrectionSets.some(lean, EncoderTuning.MOST_CORRECTION_SETS, budget, meter)
                : List.of();
        if (heuristics.contains(2))
            H2SizeBounds.add(program, lean, corrections, budget / EncoderTuning.BOUND_DIVISOR, meter);
        if (heuristics.contains(3)) H3OneComponent.add(program, lean, meter);
        if (heuristics.contains(4)) H4HitCorrectionSets.add(program, corrections);
        if (heuristics.contains(5)) H5CoverLiterals.add(program, lean, meter);
        return program;
    }
}
