package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.muster.solver.work.Meter;

/** Holds constraints that follow from the rules, and decides in exact arithmetic whether a sum of them is impossible. */
final class SumCheck {
    private final List<Constraint> constraints;
    private final Set<IntIntPair> binaryClauses = new HashSet<>();
    private final Meter meter;

    SumCheck(List<Constraint> given, Meter meter) {
        this.meter = meter;
        constraints = new ArrayList<>(given);
        for (Constraint constraint : given) {
            meter.spend(20);
            if (constraint.variables().length != 2 || !constraint.isClause()) continue;
            int[] literals = constraint.literals();
            binaryClauses.add(pair(literals[0], literals[1]));
        }
    }

    private static IntIntPair pair(int first, int second) {
        return IntIntPair.of(Math.min(first, second), Math.max(first, second));
    }

    /** The given ones, and then those that were added. */
    List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Adds that all but one of some literals hold, provided that each two of them are a given clause. */
    void addClique(int[] literals) {
        for (int i = 0; i < literals.length; i++) {
            meter.spend(10L * i);
            for (int j = 0; j < i; j++) {
                if (!binaryClauses.contains(pair(literals[i], literals[j]))) return;
            }
        }
        constraints.add(Constraint.atLeast(literals.length - 1, literals));
    }

    boolean accepts(SumClaim proof) {
        IntSet assumed = new IntOpenHashSet(proof.assumed());
        Constraint.Builder builder = new Constraint.Builder(BigInteger.ZERO);
        for (Map.Entry<Integer, BigInteger> factor : proof.factors().entrySet()) {
            if (factor.getValue().signum() < 0) return false;
            Constraint constraint = constraints.get(factor.getKey());
            meter.spend(20 + 20L * constraint.variables().length);
            builder.add(factor.getValue(), constraint);
        }
        Constraint sum = builder.build();
        BigInteger greatest = BigInteger.ZERO;
        for (int i = 0; i < sum.variables().length; i++) {
            int variable = sum.variables()[i];
            boolean isTrue =
                    assumed.contains(variable) || (sum.weights()[i].signum() > 0 && !assumed.contains(-variable));
            if (isTrue) greatest = greatest.add(sum.weights()[i]);
        }
        return greatest.compareTo(sum.bound()) < 0;
    }
}
