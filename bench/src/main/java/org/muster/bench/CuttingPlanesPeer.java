package org.muster.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** One MUS of an OPB file by Sat4j's cutting planes, with a selector in each row. Some of its answers are wrong. */
public final class CuttingPlanesPeer {
    private final IPBSolver solver = SolverFactory.newCuttingPlanes();
    private final int variables;

    private CuttingPlanesPeer(OpbRows file) throws ContradictionException {
        variables = file.variables();
        solver.newVar(variables + file.rows().size());
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        for (int id = 1; id <= file.rows().size(); id++) {
            OpbRows.Row row = file.rows().get(id - 1);
            for (int sign : row.signs()) add(row, BigInteger.valueOf(sign), variables + id);
        }
    }

    public static void main(String[] arguments) throws IOException, ContradictionException {
        OpbRows file = OpbRows.read(Path.of(arguments[0]));
        CoreAndDeletion.print(
                IntStream.rangeClosed(1, file.rows().size()).boxed().toList(), new CuttingPlanesPeer(file)::core);
    }

    private void add(OpbRows.Row row, BigInteger sign, int selector) throws ContradictionException {
        VecInt literals = new VecInt();
        Vec<BigInteger> weights = new Vec<>();
        BigInteger degree = sign.multiply(row.bound());
        for (int variable : row.weights().keySet()) {
            BigInteger weight = sign.multiply(row.weights().get(variable));
            if (weight.signum() == 0) continue;
            literals.push(weight.signum() * variable);
            weights.push(weight.abs());
            degree = degree.subtract(weight.min(BigInteger.ZERO));
        }
        if (degree.signum() > 0) solver.addPseudoBoolean(literals.push(-selector), weights.push(degree), true, degree);
    }

    private Optional<List<Integer>> core(List<Integer> ids) {
        try {
            if (solver.isSatisfiable(
                    new VecInt(ids.stream().mapToInt(id -> variables + id).toArray()), true)) return Optional.empty();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        IVecInt core = solver.unsatExplanation();
        if (core == null || core.isEmpty()) return Optional.of(ids);
        return Optional.of(IntStream.range(0, core.size())
                .mapToObj(i -> Math.abs(core.get(i)) - variables)
                .distinct()
                .toList());
    }
}
