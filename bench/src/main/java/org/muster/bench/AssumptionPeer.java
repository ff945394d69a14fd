package org.muster.bench;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Another library's solver, loaded once with a satisfiable model and then asked under assumptions, as our literals. */
interface AssumptionPeer {
    /** Some of the assumptions that cannot hold together, unless all can. */
    Optional<IntList> core(IntList assumptions);

    /** The core, then deletion, in which each further core is used too. */
    default IntList conflict(IntList wishes) {
        IntList open = new IntArrayList(core(wishes).orElseThrow());
        IntList needed = new IntArrayList();
        while (!open.isEmpty()) {
            int doubted = open.removeInt(open.size() - 1);
            IntList rest = new IntArrayList(needed);
            rest.addAll(open);
            core(rest).ifPresentOrElse(open::retainAll, () -> needed.add(doubted));
        }
        return needed;
    }

    /** At its quickest: it starts no timer, and keeps activities and phases. */
    static AssumptionPeer sat4j(GroupedCnf model) {
        ISolver solver = SolverFactory.newDefault();
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setKeepSolverHot(true);
        solver.newVar(model.variables());
        for (int variable = 1; variable <= model.variables(); variable++) solver.registerLiteral(variable);
        try {
            for (int[] clause : model.clauses()) solver.addClause(signed(clause));
        } catch (ContradictionException e) {
            throw new IllegalArgumentException("the model is unsatisfiable", e);
        }
        return assumptions -> {
            try {
                if (solver.isSatisfiable(signed(assumptions.toIntArray()), true)) return Optional.empty();
            } catch (TimeoutException e) {
                throw new IllegalStateException(e);
            }
            IVecInt core = solver.unsatExplanation();
            return Optional.of(IntArrayList.toList(
                    Arrays.stream(core.toArray(), 0, core.size()).map(Literals::fromDimacs)));
        };
    }

    private static VecInt signed(int[] literals) {
        return new VecInt(Arrays.stream(literals).map(Literals::toDimacs).toArray());
    }

    /** Its MiniSat, below the layer of formulas, which hides the core. It numbers literals as we do. */
    static AssumptionPeer logicNg(GroupedCnf model) {
        MiniSat2Solver solver =
                new MiniSat2Solver(MiniSatConfig.builder().incremental(false).build());
        for (int variable = 0; variable < model.variables(); variable++) solver.newVar(true, true);
        for (int[] clause : model.clauses()) solver.addClause(new LNGIntVector(clause), null);
        return assumptions -> solver.solve(null, new LNGIntVector(assumptions.toIntArray())) == Tristate.TRUE
                ? Optional.empty()
                : Optional.of(IntArrayList.toList(
                        Arrays.stream(solver.conflict().toArray()).map(Literals::not)));
    }
}
