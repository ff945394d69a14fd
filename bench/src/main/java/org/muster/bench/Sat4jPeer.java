package org.muster.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.muster.formula.GroupedCnf;
import org.muster.formula.dimacs.DimacsFile;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IGroupSolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.tools.AllMUSes;
import org.sat4j.tools.SolutionFoundListener;

/** Sat4j's {@code AllMUSes} as a command, for formulas without hard clauses. It needs all MCSes before its first MUS. */
public final class Sat4jPeer implements SolutionFoundListener {
    private Sat4jPeer() {}

    public static void main(String[] arguments) throws IOException, ContradictionException {
        DimacsFile file;
        try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
            file = DimacsReader.read(in, false);
        }
        GroupedCnf formula = file.clauses().normalised(Meter.unstoppable()).build(file.ids().length);
        AllMUSes search = new AllMUSes(true, SolverFactory.instance());
        IGroupSolver solver = search.getSolverInstance();
        solver.newVar(formula.variables());
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            int[] literals = Arrays.stream(formula.clauses()[clause])
                    .map(Literals::toDimacs)
                    .toArray();
            solver.addClause(new VecInt(literals), formula.owner(clause) + 1);
        }
        search.computeAllMUSes(new Sat4jPeer());
    }

    @Override
    public void onSolutionFound(int[] ids) {
        System.out.println(Arrays.stream(ids).mapToObj(id -> " " + id).collect(Collectors.joining("", "U", "")));
    }

    @Override
    public void onSolutionFound(IVecInt ids) {
        onSolutionFound(Arrays.copyOf(ids.toArray(), ids.size()));
    }

    @Override
    public void onUnsatTermination() {}
}
