package org.muster.query;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.muster.family.Family;
import org.muster.formula.kernel.Derivations;
import org.muster.schedule.Batch;
import org.muster.solver.work.Meter;

/** Adds up the MUSes of each size. The derivations must share nothing. */
public final class SizeTally {
    private final Polynomial[] byDerivation;
    private Polynomial total = Polynomial.ZERO;

    public SizeTally(Derivations derivations, Meter meter) {
        byDerivation = new Polynomial[derivations.size()];
        Arrays.fill(byDerivation, Polynomial.oneSetOfSize(1));
        for (int node = derivations.leaves(); node < byDerivation.length; node++) {
            Polynomial first = byDerivation[derivations.first(node)];
            Polynomial second = byDerivation[derivations.second(node)];
            byDerivation[node] = derivations.isEither(node) ? first.plus(second, meter) : first.times(second, meter);
        }
    }

    /** Returns the number of its MUSes. */
    public BigInteger add(Batch batch, Meter meter) {
        Family family = batch.family();
        int[] lastParent = new int[family.nodes()];
        for (int node = Family.END + 1; node < lastParent.length; node++) {
            lastParent[family.low(node)] = lastParent[family.high(node)] = node;
        }
        Polynomial[] below = new Polynomial[family.nodes()];
        below[Family.NONE] = Polynomial.ZERO;
        below[Family.END] = Polynomial.oneSetOfSize(0);
        for (int node = Family.END + 1; node < below.length; node++) {
            meter.spend(Counts.NODE_WORK);
            Polynomial with = below[family.high(node)].times(byDerivation[batch.derivation(node)], meter);
            below[node] = below[family.low(node)].plus(with, meter);
            // All the polynomials together would dwarf the diagram.
            if (lastParent[family.low(node)] == node) below[family.low(node)] = Polynomial.ZERO;
            if (lastParent[family.high(node)] == node) below[family.high(node)] = Polynomial.ZERO;
        }
        total = total.plus(below[family.root()], meter);
        return Arrays.stream(below[family.root()].counts()).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public SortedMap<Integer, BigInteger> bySize() {
        SortedMap<Integer, BigInteger> sizes = new TreeMap<>();
        for (int i = 0; i < total.counts().length; i++) {
            if (total.counts()[i].signum() > 0) sizes.put(total.least() + i, total.counts()[i]);
        }
        return sizes;
    }
}
