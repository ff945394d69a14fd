package org.muster.formula.expression;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.SortedInts;

/**
 * A Boolean expression as an immutable tree. It is <i>bound</i> once each name is replaced by a variable's number. The
 * factories throw {@link IllegalArgumentException} past a limit on depth or size.
 */
public final class Term {
    /** XOR, IMPLIES and IFF have two operands. The last three compare the weight of the true operands with a bound. */
    public enum Kind {
        NAME,
        VARIABLE,
        NOT,
        AND,
        OR,
        XOR,
        IMPLIES,
        IFF,
        AT_LEAST,
        AT_MOST,
        EXACTLY
    }

    public static final int GREATEST_DEPTH = 100_000;
    public static final long GREATEST_SIZE = 50_000_000;
    public static final Term TRUE = of(Kind.AND, List.of());
    public static final Term FALSE = of(Kind.OR, List.of());

    private record Sum(List<BigInteger> weights, BigInteger bound) {}

    private final Kind kind;
    private final List<Term> operands;
    /** The name, the number of the variable, or the {@link Sum}. */
    private final @Nullable Object label;

    private final int depth;
    private final long size;
    private final int hash;

    private Term(Kind kind, List<Term> operands, @Nullable Object label) {
        this.kind = kind;
        this.operands = List.copyOf(operands);
        this.label = label;
        int deepest = -1;
        long total = label instanceof Sum sum ? 1 + Threshold.size(sum.weights, sum.bound) : 1;
        for (Term operand : this.operands) {
            deepest = Math.max(deepest, operand.depth);
            total += operand.size;
        }
        depth = deepest + 1;
        size = requireSize(total);
        hash = HashCommon.mix(Objects.hash(kind.name(), this.operands, label));
        if (depth > GREATEST_DEPTH) throw new IllegalArgumentException(tooDeep());
    }

    static String tooDeep() {
        return "the expression is nested more than " + GREATEST_DEPTH + " deep, which is the limit";
    }

    /** The limit holds for one term, and for those of a formula together. */
    public static long requireSize(long size) {
        if (size <= GREATEST_SIZE) return size;
        throw new IllegalArgumentException(
                "the encoding would have a size above " + GREATEST_SIZE + ", which is the limit");
    }

    public static Term named(String name) {
        return new Term(Kind.NAME, List.of(), name);
    }

    public static Term literal(int signed) {
        Term variable = new Term(Kind.VARIABLE, List.of(), Math.abs(signed));
        return signed > 0 ? variable : not(variable);
    }

    public static Term not(Term operand) {
        return new Term(Kind.NOT, List.of(operand), null);
    }

    /** A connective. The conjunction or disjunction of one operand is that operand. */
    public static Term of(Kind kind, List<Term> operands) {
        return operands.size() == 1 && kind != Kind.NOT ? operands.get(0) : new Term(kind, operands, null);
    }

    public static Term sum(Kind comparison, List<BigInteger> weights, List<Term> operands, BigInteger bound) {
        return new Term(comparison, operands, new Sum(List.copyOf(weights), bound));
    }

    /** A sum whose weights are all 1. */
    public static Term count(Kind comparison, List<Term> operands, long bound) {
        return sum(
                comparison, Collections.nCopies(operands.size(), BigInteger.ONE), operands, BigInteger.valueOf(bound));
    }

    public Kind kind() {
        return kind;
    }

    public List<Term> operands() {
        return operands;
    }

    public boolean isSum() {
        return label instanceof Sum;
    }

    public String name() {
        return label(String.class);
    }

    public int variable() {
        return label(Integer.class);
    }

    /** Of any sign. */
    public BigInteger weight(int operand) {
        return label(Sum.class).weights.get(operand);
    }

    public BigInteger bound() {
        return label(Sum.class).bound;
    }

    private <L> L label(Class<L> type) {
        return type.cast(Objects.requireNonNull(label));
    }

    int depth() {
        return depth;
    }

    /** Its nodes, and the gates that its sums may take: within a small factor, the most clauses that it needs. */
    public long size() {
        return size;
    }

    /** Gives each node, from the leaves up and from left to right, to a function, with the results of its operands. */
    public <R> R fold(BiFunction<Term, List<R>, R> step) {
        record Visit<R>(Term term, List<R> results) {}
        Deque<Visit<R>> path = new ArrayDeque<>();
        Visit<R> visit = new Visit<>(this, new ArrayList<>());
        while (true) {
            if (visit.results.size() < visit.term.operands.size()) {
                path.push(visit);
                visit = new Visit<>(visit.term.operands.get(visit.results.size()), new ArrayList<>());
                continue;
            }
            R result = step.apply(visit.term, visit.results);
            if (path.isEmpty()) return result;
            visit = path.pop();
            visit.results.add(result);
        }
    }

    public Term replaceNames(UnaryOperator<Term> replacement) {
        return fold((term, results) ->
                term.kind == Kind.NAME ? replacement.apply(term) : new Term(term.kind, results, term.label));
    }

    /** Ascending. */
    public int[] variables() {
        IntArrayList found = new IntArrayList();
        this.<Boolean>fold((term, results) -> term.kind == Kind.VARIABLE && found.add(term.variable()));
        return SortedInts.of(found.toIntArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Term that)) return false;
        Deque<Term> pairs = new ArrayDeque<>(List.of(this, that));
        while (!pairs.isEmpty()) {
            Term first = pairs.pop();
            Term second = pairs.pop();
            if (first.hash != second.hash
                    || first.kind != second.kind
                    || first.operands.size() != second.operands.size()
                    || !Objects.equals(first.label, second.label)) return false;
            for (int i = 0; i < first.operands.size(); i++) {
                pairs.push(first.operands.get(i));
                pairs.push(second.operands.get(i));
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return TermPrinter.print(this, variable -> "x" + variable);
    }
}
