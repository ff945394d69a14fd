package org.muster.encoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.formula.Components;
import org.muster.formula.GroupedCnf;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/** H3: a MUS lies in one of the {@link Components}. One atom for each keeps the constraint linear. */
final class H3OneComponent {
    private H3OneComponent() {}

    static void add(SaturationProgram program, GroupedCnf formula, Meter meter) {
        List<int[]> components = Arrays.stream(Components.of(formula, meter))
                .map(clauses -> Components.groupsOf(formula, clauses))
                .filter(groups -> groups.length > 0)
                .toList();
        if (components.size() < 2) return;
        IntArrayList used = new IntArrayList();
        for (int[] groups : components) {
            int atom = program.newAtom("uses_component");
            for (int group : groups) program.add(GroundRule.normal(atom, Literals.positive(group)));
            used.add(Literals.positive(atom));
        }
        program.add(GroundRule.fewerThan(2, used.toIntArray()));
    }
}
