package org.muster.encoder;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.muster.solver.asp.AspifWriter;
import org.muster.solver.asp.GroundProgram;
import org.muster.solver.asp.GroundProgram.Shown;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.asp.TextWriter;

/** Writes a saturation program for other solvers, with the user's numbers for groups and variables. */
public final class ProgramExport {
    private final GroundProgram program;
    private final int[] selectors;
    private final IntFunction<String> names;

    public ProgramExport(SaturationProgram saturation, IntUnaryOperator groupIds, IntUnaryOperator variableIds) {
        program = saturation.program();
        selectors = saturation.selectors();
        names = atom -> saturation.name(atom, groupIds, variableIds);
    }

    public void writeAspif(Appendable out) throws IOException {
        List<Shown> shown = Arrays.stream(selectors)
                .mapToObj(atom -> new Shown(atom, names.apply(atom)))
                .toList();
        AspifWriter.write(new GroundProgram(program.atoms(), program.rules(), shown, selectors), out);
    }

    public void writeText(Appendable out) throws IOException {
        out.append("% The answer sets that are minimal on s/1 are the MUSes. To list them:\n");
        out.append("%   clingo --enum-mode=domRec --heuristic=domain -n 0\n");
        for (GroundRule rule : program.rules()) TextWriter.write(rule, names, out);
        out.append("#heuristic s(I). [1,false]\n#show s/1.\n");
    }
}
