package org.muster.formula.expression;

import static org.muster.formula.FormulaTuning.DEEPEST_REPEATED_OPERAND;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.muster.formula.expression.Term.Kind;
import org.muster.solver.work.Meter;

/**
 * Turns a bound term into clauses that an assignment of its variables can be extended to satisfy exactly if the term
 * holds. The helpers belong to that one encoding.
 *
 * <p>A helper implies what it stands for, and the converse only where that is needed (Plaisted and Greenbaum). One
 * operand of each disjunction is distributed instead, so that a rule such as {@code a & b => c & d} takes none.
 */
public final class TermEncoder {
    /** A term or its negation. Its root is no NOT. */
    private record Signed(Term term, boolean positive) {
        static Signed of(Term term, boolean positive) {
            for (; term.kind() == Kind.NOT; term = term.operands().get(0)) positive = !positive;
            return new Signed(term, positive);
        }

        Signed operand(int index, boolean sign) {
            return of(term.operands().get(index), sign);
        }

        Signed negated() {
            return new Signed(term, !positive);
        }

        boolean isJunction() {
            return term.kind() == Kind.AND || term.kind() == Kind.OR || term.kind() == Kind.IMPLIES;
        }

        boolean isDisjunction() {
            return isJunction() && positive != (term.kind() == Kind.AND);
        }

        /** The conjuncts or disjuncts of a junction. */
        List<Signed> parts() {
            List<Signed> parts = new ArrayList<>();
            for (int i = 0; i < term.operands().size(); i++) {
                parts.add(operand(i, positive != (i == 0 && term.kind() == Kind.IMPLIES)));
            }
            return parts;
        }
    }

    private record Task(Guard guard, Signed goal) {}

    private final ClauseSink sink;
    private final Meter meter;
    private final Deque<Task> tasks = new ArrayDeque<>();
    private final Map<Term, Integer> helpers = new HashMap<>();
    /** The literals of helpers that already imply what they stand for. */
    private final Set<Integer> defined = new HashSet<>();

    private TermEncoder(ClauseSink sink, Meter meter) {
        this.sink = sink;
        this.meter = meter;
    }

    public static void encode(Term term, ClauseSink sink, Meter meter) {
        TermEncoder encoder = new TermEncoder(sink, meter);
        encoder.tasks.add(new Task(Guard.NONE, Signed.of(term, true)));
        while (!encoder.tasks.isEmpty()) encoder.perform(encoder.tasks.remove());
    }

    private void perform(Task task) {
        Signed goal = task.goal;
        meter.spend(20 + 10L * goal.term.operands().size());
        if (goal.term.kind() == Kind.VARIABLE) {
            sink.add(task.guard.clause(literal(goal)));
        } else if (goal.isDisjunction()) {
            requireAny(task.guard, goal.parts());
        } else {
            Guard guard = task.guard.shortened(sink);
            if (goal.isJunction()) goal.parts().forEach(part -> tasks.add(new Task(guard, part)));
            else if (goal.term.isSum()) requireSum(guard, goal);
            else requireParity(guard, goal);
        }
    }

    private void requireAny(Guard guard, List<Signed> disjuncts) {
        IntArrayList literals = new IntArrayList();
        Signed distributed = null;
        for (Deque<Signed> rest = new ArrayDeque<>(disjuncts); !rest.isEmpty(); meter.spend(10)) {
            Signed next = rest.remove();
            if (next.isDisjunction()) rest.addAll(next.parts());
            else if (distributed == null && next.term.kind() != Kind.VARIABLE) distributed = next;
            else literals.add(literal(next));
        }
        if (distributed == null) sink.add(guard.clause(literals.toIntArray()));
        else tasks.add(new Task(guard.or(literals.toIntArray()), distributed));
    }

    private void requireParity(Guard guard, Signed goal) {
        Signed first = repeatable(goal.operand(0, true));
        Signed second = repeatable(goal.operand(1, goal.positive == (goal.term.kind() == Kind.IFF)));
        requireAny(guard, List.of(first.negated(), second));
        requireAny(guard, List.of(first, second.negated()));
    }

    private Signed repeatable(Signed operand) {
        if (operand.term.depth() <= DEEPEST_REPEATED_OPERAND) return operand;
        literal(operand.negated());
        return Signed.of(Term.literal(literal(operand)), true);
    }

    private void requireSum(Guard guard, Signed goal) {
        Term sum = goal.term;
        boolean hasFloor = sum.kind() != Kind.AT_MOST;
        boolean hasCeiling = sum.kind() != Kind.AT_LEAST;
        if (goal.positive) {
            if (hasFloor) requireBound(guard, sum, true, sum.bound());
            if (hasCeiling) requireBound(guard, sum, false, sum.bound());
            return;
        }
        int[] isAbove = hasFloor && hasCeiling ? new int[] {sink.helper()} : new int[0];
        if (hasFloor) requireBound(guard.or(isAbove), sum, false, sum.bound().subtract(BigInteger.ONE));
        if (hasCeiling) {
            requireBound(
                    hasFloor ? guard.or(-isAbove[0]) : guard,
                    sum,
                    true,
                    sum.bound().add(BigInteger.ONE));
        }
    }

    /** An upper bound is a lower one on the negated weights, and a negative weight a positive one on the negation. */
    private void requireBound(Guard guard, Term sum, boolean isLower, BigInteger bound) {
        Threshold threshold = new Threshold(isLower ? bound : bound.negate(), sink, meter);
        for (int i = 0; i < sum.operands().size(); i++) {
            BigInteger weight = isLower ? sum.weight(i) : sum.weight(i).negate();
            int literal = literal(Signed.of(sum.operands().get(i), weight.signum() >= 0));
            threshold.add(weight, weight.signum() >= 0 ? literal : -literal);
        }
        threshold.require(guard);
    }

    /** A literal that implies the operand. */
    private int literal(Signed operand) {
        boolean isVariable = operand.term.kind() == Kind.VARIABLE;
        int variable =
                isVariable ? operand.term.variable() : helpers.computeIfAbsent(operand.term, term -> sink.helper());
        int literal = operand.positive ? variable : -variable;
        if (!isVariable && defined.add(literal)) tasks.add(new Task(Guard.NONE.or(-literal), operand));
        return literal;
    }
}
