package org.muster.proof;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Cliques;
import org.muster.solver.linear.Inequality;
import org.muster.solver.simplex.Farkas;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.tuning.ExplainerTuning;

/** The constraints of a {@link SumCheck} as the simplex takes them, to have factors proposed. Nothing here is trusted. */
final class Relaxation {
    private static final int GREATEST_BITS = Long.numberOfTrailingZeros(Inequality.GREATEST_TOTAL) - 1;

    final SumCheck check;
    final List<Inequality> rows = new ArrayList<>();
    /** By column, the number of its variable. */
    final IntArrayList variables = new IntArrayList();

    private final Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
    /** By row, the bits that were cut from its numbers to make them fit. */
    private final IntArrayList shifts = new IntArrayList();

    private final Meter meter;

    /** Adds the at-most-ones that hide in the binary clauses. */
    Relaxation(List<Constraint> given, Meter meter) {
        this.meter = meter;
        check = new SumCheck(given, meter);
        given.forEach(this::addRow);
        int[][] clauses = rows.stream()
                .filter(row -> row.degree() == 1 && row.total() == row.size())
                .map(Inequality::literals)
                .toArray(int[][]::new);
        for (Cliques.Clique clique :
                Cliques.find(variables.size(), clauses, ExplainerTuning.WORK_FOR_A_PROOF_BY_SUM, meter))
            check.addClique(Arrays.stream(clique.literals()).map(this::signed).toArray());
        check.constraints().stream().skip(given.size()).forEach(this::addRow);
    }

    /** Whether a constraint says more than a clause. If none does, resolution is as strong as any sum. */
    boolean counts() {
        return rows.stream().anyMatch(row -> Arrays.stream(row.weights()).anyMatch(weight -> weight < row.degree()));
    }

    private int signed(int literal) {
        int variable = variables.getInt(Literals.variable(literal));
        return Literals.isPositive(literal) ? variable : -variable;
    }

    /** That of a signed number's variable, made on first use. */
    int column(int signed) {
        int column = columns.computeIfAbsent(Math.abs(signed), variable -> variables.size());
        if (column == variables.size()) variables.add(Math.abs(signed));
        return column;
    }

    private int literal(int signed) {
        return signed > 0 ? Literals.positive(column(signed)) : Literals.negative(column(signed));
    }

    /** Cutting bits rounds towards a weaker row, so a sum that refutes the rows refutes the constraints. */
    private void addRow(Constraint constraint) {
        meter.spend(50 + 30L * constraint.variables().length);
        BigInteger total =
                Arrays.stream(constraint.weights()).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger degree =
                constraint.degree().max(BigInteger.ZERO).min(total.shiftLeft(1).add(BigInteger.ONE));
        int shift = Math.max(0, total.bitLength() - GREATEST_BITS);
        long[] weights = Arrays.stream(constraint.weights())
                .mapToLong(weight ->
                        weight.abs().subtract(BigInteger.ONE).shiftRight(shift).longValue() + 1)
                .toArray();
        int[] literals = Arrays.stream(constraint.literals()).map(this::literal).toArray();
        rows.add(new Inequality(literals, weights, degree.shiftRight(shift).longValue()));
        shifts.add(shift);
    }

    /** Turns factors of some rows into those of their constraints, and leaves out each 0. */
    SortedMap<Integer, BigInteger> factors(int[] used, long[] factors) {
        SortedMap<Integer, BigInteger> found = new TreeMap<>();
        for (int i = 0; i < used.length; i++) {
            if (factors[i] != 0) found.put(used[i], BigInteger.valueOf(factors[i]));
        }
        int greatest = found.keySet().stream().mapToInt(shifts::getInt).max().orElse(0);
        found.replaceAll((row, factor) -> factor.shiftLeft(greatest - shifts.getInt(row)));
        return found;
    }

    /** Small factors with which the constraints add up to an impossible one, as the check has confirmed. */
    Optional<SumClaim> refutingSum() {
        return Farkas.factors(variables.size(), rows, ExplainerTuning.WORK_FOR_A_PROOF_BY_SUM, meter)
                .map(factors -> new SumClaim(factors(SortedInts.range(rows.size()), factors)))
                .filter(check::accepts);
    }
}
