package org.muster.formula.expression;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.RandomAccess;

/** The weights of a sum over bits, worked out from its integer form on demand, so that a wide range takes no more room. */
final class BitWeights extends AbstractList<BigInteger> implements RandomAccess {
    private final Term integerForm;
    /** By operand of the integer form, the place after its last bit. A Boolean has one bit. */
    private final int[] ends;

    BitWeights(Term integerForm, int[] ends) {
        this.integerForm = integerForm;
        this.ends = ends;
    }

    @Override
    public BigInteger get(int place) {
        int operand = 0;
        for (int last = ends.length - 1; operand < last; ) {
            int middle = (operand + last) >>> 1;
            if (ends[middle] > place) last = middle;
            else operand = middle + 1;
        }
        return integerForm.weight(operand).shiftLeft(place - (operand == 0 ? 0 : ends[operand - 1]));
    }

    @Override
    public int size() {
        return ends[ends.length - 1];
    }
}
