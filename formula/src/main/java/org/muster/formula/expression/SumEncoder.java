package org.muster.formula.expression;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;

/** Turns the sums of a formula into clauses, for the engines that know nothing else. */
public final class SumEncoder {
    private SumEncoder() {}

    /** The same groups, of which the same sets are satisfiable. The variables are numbered anew. */
    public static GroupedCnf withoutSums(GroupedCnf formula, Meter meter) {
        if (!formula.hasSums()) return formula;
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        PrimitiveIterator.OfInt helpers =
                IntStream.iterate(formula.variables() + 1, helper -> helper + 1).iterator();
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            int owner = formula.owner(clause);
            Inequality sum = formula.sum(clause);
            if (sum == null)
                builder.addDimacs(
                        owner,
                        IntStream.of(formula.clauses()[clause])
                                .map(Literals::toDimacs)
                                .toArray());
            else encode(sum, ClauseSink.of(helpers::nextInt, literals -> builder.addDimacs(owner, literals)), meter);
        }
        return builder.build(formula.groups());
    }

    /** A literal that suffices alone is a guard, and what remains may be as simple as an at-most-one. */
    private static void encode(Inequality sum, ClauseSink sink, Meter meter) {
        Threshold threshold = new Threshold(BigInteger.valueOf(sum.degree()), sink, meter);
        IntArrayList guards = new IntArrayList();
        for (int i = 0; i < sum.size(); i++) {
            int literal = Literals.toDimacs(sum.literals()[i]);
            if (sum.weights()[i] >= sum.degree()) guards.add(literal);
            else threshold.add(BigInteger.valueOf(sum.weights()[i]), literal);
        }
        threshold.require(Guard.NONE.or(guards.toIntArray()).shortened(sink));
    }

    /** About the size of {@link #withoutSums}, without encoding anything. */
    public static long sizeWithoutSums(GroupedCnf formula) {
        long size = formula.size();
        for (int clause = 0; formula.hasSums() && clause < formula.clauses().length; clause++) {
            Inequality sum = formula.sum(clause);
            if (sum != null) size += gates(sum.tightened());
        }
        return size;
    }

    private static long gates(Inequality sum) {
        return Threshold.size(
                Arrays.stream(sum.weights())
                        .filter(weight -> weight < sum.degree())
                        .mapToObj(BigInteger::valueOf)
                        .toList(),
                BigInteger.valueOf(sum.degree()));
    }
}
