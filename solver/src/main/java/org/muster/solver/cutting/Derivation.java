package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;

/**
 * An inequality that is being derived by the rules of cutting planes: adding, weakening, saturating and dividing. Each keeps
 * all solutions. The caller keeps the numbers within a long.
 */
final class Derivation {
    long degree;
    /** How many variables are listed. One whose weight has become 0 stays until the next {@link #saturate}. */
    int size;

    private final int[] variables;
    /** By variable: the weight of its positive literal, or minus that of its negative one. */
    private final long[] signedWeights;

    private final boolean[] listed;
    /** By literal, as the trail has them. */
    private final byte[] values;

    Derivation(byte[] values) {
        this.values = values;
        variables = new int[values.length / 2];
        signedWeights = new long[variables.length];
        listed = new boolean[variables.length];
    }

    void clear() {
        for (int i = 0; i < size; i++) {
            signedWeights[variables[i]] = 0;
            listed[variables[i]] = false;
        }
        size = 0;
        degree = 0;
    }

    int literal(int index) {
        return Literals.positive(variables[index]) + (int) (signedWeights[variables[index]] >>> 63);
    }

    long weight(int index) {
        return Math.abs(signedWeights[variables[index]]);
    }

    long weightOf(int literal) {
        long signed = signedWeights[variable(literal)];
        return Math.max(0, isPositive(literal) ? signed : -signed);
    }

    /** A literal and its negation add up to 1, which comes off the degree. */
    void add(int literal, long weight) {
        int variable = variable(literal);
        if (!listed[variable]) variables[size++] = variable;
        listed[variable] = true;
        degree -= Math.min(weight, weightOf(Literals.not(literal)));
        signedWeights[variable] += isPositive(literal) ? weight : -weight;
    }

    void add(int[] literals, long[] weights, long otherDegree, long factor) {
        degree += factor * otherDegree;
        for (int i = 0; i < literals.length; i++) add(literals[i], factor * weights[i]);
    }

    void add(Derivation other, long factor) {
        degree += factor * other.degree;
        for (int i = 0; i < other.size; i++) add(other.literal(i), factor * other.weight(i));
    }

    /** Supposes that the literal is true, for this much of its weight. */
    void weaken(int index, long amount) {
        degree -= amount;
        setWeight(index, weight(index) - amount);
    }

    /** For a literal that is false for good. */
    void drop(int index) {
        setWeight(index, 0);
    }

    private void setWeight(int index, long weight) {
        signedWeights[variables[index]] = signedWeights[variables[index]] < 0 ? -weight : weight;
    }

    void saturate() {
        long most = Math.max(0, degree);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int variable = variables[i];
            signedWeights[variable] = Math.max(-most, Math.min(most, signedWeights[variable]));
            listed[variable] = signedWeights[variable] != 0;
            if (listed[variable]) variables[kept++] = variable;
        }
        size = kept;
    }

    /**
     * Divides and rounds up, after weakening each literal that is not false to a multiple of the divisor. So an inequality
     * that is violated stays so, and one that implies a literal with the divisor's weight is left without slack (Elffers and
     * Nordström 2018).
     */
    void divide(long divisor) {
        if (divisor == 1) return;
        for (int i = 0; i < size; i++) {
            long quotient = weight(i) / divisor;
            long rest = weight(i) - quotient * divisor;
            if (values[literal(i)] >= 0) degree -= rest;
            else if (rest > 0) quotient++;
            setWeight(i, quotient);
        }
        degree = -Math.floorDiv(-degree, divisor);
        saturate();
    }

    /** Keeps a violated inequality violated. */
    void reduceDegreeTo(long most) {
        if (degree > most) divide((degree - 1) / most + 1);
    }

    /** Weakens away all literals that are not false but one, if any, and divides what is left down to a clause. */
    void reduceToClause(int implied) {
        for (int i = 0; i < size; i++) {
            if (values[literal(i)] >= 0 && literal(i) != implied) weaken(i, weight(i));
        }
        saturate();
        divide(degree);
    }

    long slack() {
        long slack = -degree;
        for (int i = 0; i < size; i++) slack += values[literal(i)] >= 0 ? weight(i) : 0;
        return slack;
    }

    Inequality toInequality() {
        int[] literals = new int[size];
        long[] weights = new long[size];
        Arrays.setAll(literals, this::literal);
        Arrays.setAll(weights, this::weight);
        return new Inequality(literals, weights, degree).tightened();
    }
}
