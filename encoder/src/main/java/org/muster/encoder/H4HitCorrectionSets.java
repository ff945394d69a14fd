package org.muster.encoder;

import java.util.Arrays;
import java.util.List;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;

/** H4: each known MCS has a selected member, since what lies outside an MCS is satisfiable. */
final class H4HitCorrectionSets {
    private H4HitCorrectionSets() {}

    static void add(SaturationProgram program, List<int[]> corrections) {
        for (int[] correction : corrections) {
            program.add(GroundRule.constraint(
                    Arrays.stream(correction).map(Literals::negative).toArray()));
        }
    }
}
