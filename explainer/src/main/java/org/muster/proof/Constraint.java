package org.muster.proof;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Says that the weights of the true variables reach the bound. No variable repeats, and no weight is 0. */
record Constraint(int[] variables, BigInteger[] weights, BigInteger bound) {
    /** Of signed numbers, each of which counts once. */
    static Constraint atLeast(int count, int... literals) {
        Builder builder = new Builder(BigInteger.valueOf(count));
        Arrays.stream(literals).distinct().forEach(literal -> builder.add(BigInteger.ONE, literal));
        return builder.build();
    }

    /** The values that make the left side greatest, as signed numbers. */
    int[] literals() {
        return IntStream.range(0, variables.length)
                .map(i -> weights[i].signum() * variables[i])
                .toArray();
    }

    /** By how much the bound passes the least value of the left side. */
    BigInteger degree() {
        BigInteger degree = bound;
        for (BigInteger weight : weights) degree = degree.subtract(weight.min(BigInteger.ZERO));
        return degree;
    }

    /** Whether it is the clause of its {@link #literals}, with weights of 1. */
    boolean isClause() {
        return degree().equals(BigInteger.ONE)
                && Arrays.stream(weights).allMatch(weight -> weight.abs().equals(BigInteger.ONE));
    }

    /** Holds exactly if this one or one of the literals does. */
    Constraint or(int[] literals) {
        Builder builder = new Builder(BigInteger.ZERO).add(BigInteger.ONE, this);
        BigInteger enough = degree().max(BigInteger.ZERO);
        for (int literal : literals) builder.add(enough, literal);
        return builder.build();
    }

    /** Adds up, keeping the variables in the order of their first mention. */
    static final class Builder {
        private final Int2ObjectMap<BigInteger> weights = new Int2ObjectLinkedOpenHashMap<>();
        private BigInteger bound;

        Builder(BigInteger bound) {
            this.bound = bound;
        }

        /** A negative literal is 1 minus its variable. */
        Builder add(BigInteger weight, int literal) {
            if (literal < 0) bound = bound.subtract(weight);
            weights.merge(Math.abs(literal), literal < 0 ? weight.negate() : weight, BigInteger::add);
            return this;
        }

        /** Both sides of another, times a factor. */
        Builder add(BigInteger factor, Constraint other) {
            for (int i = 0; i < other.variables.length; i++) add(factor.multiply(other.weights[i]), other.variables[i]);
            bound = bound.add(factor.multiply(other.bound));
            return this;
        }

        Constraint build() {
            weights.values().removeIf(weight -> weight.signum() == 0);
            return new Constraint(
                    weights.keySet().toIntArray(), weights.values().toArray(BigInteger[]::new), bound);
        }
    }
}
