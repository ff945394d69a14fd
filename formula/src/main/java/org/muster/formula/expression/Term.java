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
        /** A whole number. It stands only as an operand of an {@link #integerForm}. */
        INTEGER,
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

    /**
     * How a comparison was written, which makes no difference to its meaning or to {@code equals}.
     *
     * @param scale the positive factor that made its numbers whole
     * @param isStrict whether it had {@code <} or {@code >}, so that the scaled bound was moved by 1
     */
    record Writing(BigInteger scale, boolean isStrict) {
        static final Writing PLAIN = new Writing(BigInteger.ONE, false);
    }

    private record Sum(
            List<BigInteger> weights,
            BigInteger bound,
            Writing writing,
            @Nullable Term integerForm) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Sum that && bound.equals(that.bound) && weights.equals(that.weights);
        }

        @Override
        public int hashCode() {
            int hash = bound.intValue();
            for (int i = 0; i < weights.size(); i++)
                hash = 31 * hash + weights.get(i).intValue();
            return hash;
        }
    }

    private final Kind kind;
    private final List<Term> operands;
    /** The name, the number of the variable, the {@link IntegerVariable} or the {@link Sum}. */
    private final @Nullable Object label;

    private final int depth;
    private final long size;
    private final int hash;

    private Term(Kind kind, List<Term> operands, @Nullable Object label) {
        this.kind = kind;
        this.operands = List.copyOf(operands);
        this.label = label;
        int deepest = -1;
        long total = 1;
        int mixed = kind.name().hashCode() + Objects.hashCode(label);
        for (int i = 0; i < this.operands.size(); i++) {
            Term operand = this.operands.get(i);
            mixed = 31 * mixed + operand.hash;
            deepest = Math.max(deepest, operand.depth);
            total += operand.size;
        }
        depth = deepest + 1;
        size = requireSize(total);
        hash = HashCommon.mix(mixed);
        if (depth > GREATEST_DEPTH) throw new IllegalArgumentException(tooDeep());
    }

    static String tooDeep() {
        return "the expression is nested more than " + GREATEST_DEPTH + " deep, which is the limit";
    }

    /** The limit holds for one term, and for those of a formula together. */
    public static long requireSize(long size) {
        if (size <= GREATEST_SIZE) return size;
        throw new IllegalArgumentException(
                "the rules would have a size above " + GREATEST_SIZE + ", which is the limit");
    }

    public static Term named(String name) {
        return new Term(Kind.NAME, List.of(), name);
    }

    public static Term literal(int signed) {
        Term variable = new Term(Kind.VARIABLE, List.of(), Math.abs(signed));
        return signed > 0 ? variable : not(variable);
    }

    /** An operand for {@link #sum}. */
    public static Term integer(IntegerVariable integer) {
        return new Term(Kind.INTEGER, List.of(), integer);
    }

    public static Term not(Term operand) {
        return new Term(Kind.NOT, List.of(operand), null);
    }

    /** A connective. The conjunction or disjunction of one operand is that operand. */
    public static Term of(Kind kind, List<Term> operands) {
        return operands.size() == 1 && kind != Kind.NOT ? operands.get(0) : new Term(kind, operands, null);
    }

    /** Whole numbers among the operands give way to their bits. */
    public static Term sum(Kind comparison, List<BigInteger> weights, List<Term> operands, BigInteger bound) {
        return sum(comparison, weights, operands, bound, Writing.PLAIN);
    }

    static Term sum(Kind comparison, List<BigInteger> weights, List<Term> operands, BigInteger bound, Writing writing) {
        Term given = new Term(comparison, operands, new Sum(List.copyOf(weights), bound, writing, null));
        for (int i = 0; i < given.operands.size(); i++) {
            if (given.operands.get(i).kind == Kind.INTEGER) return given.overBits();
        }
        return given;
    }

    private Term overBits() {
        List<Term> bits = new ArrayList<>();
        int[] ends = new int[operands.size()];
        BigInteger bound = bound();
        for (int i = 0; i < ends.length; i++) {
            Term operand = operands.get(i);
            if (operand.kind == Kind.INTEGER) {
                bound = bound.subtract(
                        weight(i).multiply(BigInteger.valueOf(operand.integer().least())));
                bits.addAll(operand.integer().bits());
            } else {
                bits.add(operand);
            }
            ends[i] = (int) requireSize(bits.size());
        }
        return new Term(kind, bits, new Sum(new BitWeights(this, ends), bound, label(Sum.class).writing, this));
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

    public IntegerVariable integer() {
        return label(IntegerVariable.class);
    }

    /**
     * A sum over bits as it was given, with each whole number as one operand. That is for reading and reasoning, and
     * cannot be encoded. Any other term is its own integer form.
     */
    public Term integerForm() {
        return label instanceof Sum sum && sum.integerForm != null ? sum.integerForm : this;
    }

    /** By what the numbers of a sum, as left side minus right side, were multiplied to make them whole. */
    public BigInteger scale() {
        return label(Sum.class).writing.scale;
    }

    /** Whether a sum was written with {@code <} or {@code >}, so that its scaled bound was moved by 1. */
    public boolean isStrict() {
        return label(Sum.class).writing.isStrict;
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

    /** Its nodes, a shared one as often as it occurs. */
    public long size() {
        return size;
    }

    /** About the number of clauses, if its sums are encoded too. It takes a pass over the term. */
    public long roughClauseCount() {
        return fold((Term term, List<Long> operands) ->
                (term.label instanceof Sum sum ? 1 + Threshold.size(sum.weights, sum.bound) : 1)
                        + operands.stream().mapToLong(Long::longValue).sum());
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

    /** Gives each name its meaning: that of a number in a sum, and otherwise that of a truth value. */
    public Term bind(Scope scope) {
        Term bound = fold((term, results) -> {
            if (results.isEmpty()) return term;
            if (term.isSum()) return Linear.bind(term, results, scope);
            results.replaceAll(operand -> operand.asTruth(scope));
            return new Term(term.kind, results, null);
        });
        return bound.asTruth(scope);
    }

    private Term asTruth(Scope scope) {
        return kind == Kind.NAME ? scope.truth(name()) : this;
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
