package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.Meter;

/**
 * The rules as linear constraints with the same solutions, read from their terms and not from the engines' encoding. A
 * clause or a comparison is one constraint, and an equation two. An operand that is no literal may get a helper
 * variable, which hard constraints make equal to it.
 */
final class LinearRules {
    private static final int[] NO_LITERALS = {};

    /** That a term has a value, unless one of some literals holds. */
    private record Claim(Term term, boolean value, int[] unless, int group) {
        Claim {
            for (; term.kind() == Kind.NOT; term = term.operands().get(0)) value = !value;
        }

        Claim about(Term other, boolean otherValue) {
            return new Claim(other, otherValue, unless, group);
        }

        /** An implication is a disjunction with its first operand negated. */
        Claim ofOperand(int i) {
            return about(term.operands().get(i), value != (term.kind() == Kind.IMPLIES && i == 0));
        }
    }

    /** By group, after the hard ones. */
    private final List<List<Constraint>> constraints = new ArrayList<>();

    private final Map<Term, Integer> helpers = new LinkedHashMap<>();
    private final Deque<Claim> pending = new ArrayDeque<>();
    private final IntSupplier unused;
    private final Meter meter;

    LinearRules(RuleSet rules, Meter meter) {
        this.meter = meter;
        unused = rules.variables().helpers();
        for (int group = GroupedCnf.HARD; group < rules.groups(); group++) constraints.add(new ArrayList<>());
        for (int rule : Subsets.presentRules(rules)) {
            pending.add(new Claim(rules.term(rule), true, NO_LITERALS, rules.group(rule)));
            while (!pending.isEmpty()) translate(pending.remove());
        }
    }

    /** Those of a group, or of {@link GroupedCnf#HARD}. */
    List<Constraint> of(int group) {
        return constraints.get(group + 1);
    }

    /** The hard ones, and then those of each group. */
    List<Constraint> all() {
        return constraints.stream().flatMap(List::stream).toList();
    }

    /** The helpers whose values differ from those of their terms. */
    IntList helpersToFlip(ModelCheck values) {
        IntList flips = new IntArrayList();
        helpers.forEach((term, helper) -> {
            if (values.holds(term) != values.isTrue(helper)) flips.add(helper.intValue());
        });
        return flips;
    }

    private void translate(Claim claim) {
        Term term = claim.term;
        meter.spend(50 + 50L * term.operands().size());
        switch (term.kind()) {
            case VARIABLE -> add(claim, Constraint.atLeast(1, literal(claim)));
            case AND, OR, IMPLIES -> {
                if (claim.value == (term.kind() == Kind.AND)) addConjunction(claim);
                else addDisjunction(claim);
            }
            case XOR, IFF -> {
                int first = literal(claim.about(term.operands().get(0), true));
                int equal = literal(claim.about(term.operands().get(1), claim.value == (term.kind() == Kind.IFF)));
                add(claim, Constraint.atLeast(1, -first, equal));
                add(claim, Constraint.atLeast(1, first, -equal));
            }
            case AT_LEAST, AT_MOST -> addComparison(claim, term.kind() == Kind.AT_LEAST);
            case EXACTLY -> addEquation(claim);
            default -> throw new IllegalArgumentException("not bound: " + term);
        }
    }

    /** Under exceptions, a nested connective gets a helper. Otherwise each helper would repeat all that is below it. */
    private void addConjunction(Claim claim) {
        for (int i = 0; i < claim.term.operands().size(); i++) {
            Claim operand = claim.ofOperand(i);
            if (claim.unless.length == 0 || operand.term.isSum()) pending.add(operand);
            else add(claim, Constraint.atLeast(1, literal(operand)));
        }
    }

    /** One compound operand needs no helper, if the other operands become its exceptions. That is not done twice over. */
    private void addDisjunction(Claim claim) {
        List<Claim> operands = IntStream.range(0, claim.term.operands().size())
                .mapToObj(claim::ofOperand)
                .toList();
        int kept = claim.unless.length > 0 ? -1 : operands.size() - 1;
        while (kept >= 0 && operands.get(kept).term.kind() == Kind.VARIABLE) kept--;
        IntArrayList literals = new IntArrayList();
        for (int i = 0; i < operands.size(); i++) {
            if (i != kept) literals.add(literal(operands.get(i)));
        }
        if (kept < 0) add(claim, Constraint.atLeast(1, literals.toIntArray()));
        else
            pending.add(
                    new Claim(operands.get(kept).term, operands.get(kept).value, literals.toIntArray(), claim.group));
    }

    private void addEquation(Claim claim) {
        if (claim.value) {
            addComparison(claim, true);
            addComparison(claim, false);
            return;
        }
        Term sum = claim.term;
        List<BigInteger> weights =
                IntStream.range(0, sum.operands().size()).mapToObj(sum::weight).toList();
        Term atLeast = Term.sum(Kind.AT_LEAST, weights, sum.operands(), sum.bound());
        Term atMost = Term.sum(Kind.AT_MOST, weights, sum.operands(), sum.bound());
        pending.add(claim.about(Term.of(Kind.AND, List.of(atLeast, atMost)), false));
    }

    private void addComparison(Claim claim, boolean isAtLeast) {
        Term sum = claim.term;
        BigInteger sign = BigInteger.valueOf(isAtLeast == claim.value ? 1 : -1);
        BigInteger margin = claim.value ? BigInteger.ZERO : BigInteger.ONE;
        Constraint.Builder builder =
                new Constraint.Builder(sign.multiply(sum.bound()).add(margin));
        for (int i = 0; i < sum.operands().size(); i++) {
            builder.add(
                    sign.multiply(sum.weight(i)),
                    literal(claim.about(sum.operands().get(i), true)));
        }
        add(claim, builder.build());
    }

    private void add(Claim claim, Constraint constraint) {
        meter.spend(20L * claim.unless.length);
        of(claim.group).add(claim.unless.length == 0 ? constraint : constraint.or(claim.unless));
    }

    /** One that is true exactly if the claim's term has its value. */
    private int literal(Claim claim) {
        int variable = claim.term.kind() == Kind.VARIABLE
                ? claim.term.variable()
                : helpers.computeIfAbsent(claim.term, this::define);
        return claim.value ? variable : -variable;
    }

    private int define(Term term) {
        int helper = unused.getAsInt();
        pending.add(new Claim(term, true, new int[] {-helper}, GroupedCnf.HARD));
        pending.add(new Claim(term, false, new int[] {helper}, GroupedCnf.HARD));
        return helper;
    }
}
