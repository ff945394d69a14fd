package org.muster.sums;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Inequalities over the user's variables that follow from one rule. The rule is multiplied out into disjunctions. One of
 * literals is a sum of at least 1. In one of literals and a sum, each literal weighs enough to make up for the whole sum.
 * Any other is left out, which is sound.
 */
final class Linearisation {
    private static final int WORK_PER_OPERAND = 20;

    private final WrittenRule rule;
    private final Unknowns unknowns;
    private final List<LinearRow> rows = new ArrayList<>();
    private final Deque<List<SignedTerm>> disjunctions = new ArrayDeque<>();
    private final Meter meter;
    /** Multiplying out can explode, so it ends once the disjunctions have so many operands in all. */
    private long allowance;

    private Linearisation(WrittenRule rule, Unknowns unknowns, Meter meter) {
        this.rule = rule;
        this.unknowns = unknowns;
        this.meter = meter;
        allowance = (long) ExplainerTuning.GROWTH_OF_A_LINEARISED_RULE
                * Unknowns.nodes(rule.term()).size();
    }

    static List<LinearRow> of(WrittenRule rule, Unknowns unknowns, Meter meter) {
        Linearisation linearisation = new Linearisation(rule, unknowns, meter);
        linearisation.enqueue(SignedTerm.of(rule.term(), true).disjuncts());
        while (!linearisation.disjunctions.isEmpty()) linearisation.require(linearisation.disjunctions.remove());
        return linearisation.rows;
    }

    private void enqueue(List<SignedTerm> disjuncts) {
        long size = 1;
        for (SignedTerm disjunct : disjuncts)
            size += 1 + disjunct.term().operands().size();
        meter.spend(WORK_PER_OPERAND * size);
        allowance -= size;
        disjunctions.add(disjuncts);
    }

    private void require(List<SignedTerm> disjuncts) {
        List<SignedTerm> literals = new ArrayList<>();
        List<SignedTerm> sums = new ArrayList<>();
        for (int i = 0; i < disjuncts.size(); i++) {
            SignedTerm disjunct = disjuncts.get(i);
            if (!disjunct.isLiteral() && !disjunct.term().isSum()) {
                multiplyOut(disjuncts, i);
                return;
            }
            (disjunct.isLiteral() ? literals : sums).add(disjunct);
        }
        literals = literals.stream().distinct().toList();
        if (sums.isEmpty()) add(new WeightedSum.Builder(ONE).build(), false, literals);
        else if (sums.size() == 1) requireSum(sums.get(0), literals);
    }

    private void multiplyOut(List<SignedTerm> disjuncts, int place) {
        if (allowance < 0) return;
        for (List<SignedTerm> factor : conjunction(disjuncts.get(place))) {
            if (allowance < 0) return;
            List<SignedTerm> product = new ArrayList<>(disjuncts.subList(0, place));
            for (SignedTerm part : factor) product.addAll(part.disjuncts());
            product.addAll(disjuncts.subList(place + 1, disjuncts.size()));
            enqueue(product);
        }
    }

    /** A conjunction or an equivalence, as disjunctions that must all hold. */
    private static List<List<SignedTerm>> conjunction(SignedTerm compound) {
        Term term = compound.term();
        if (term.kind() != Kind.IFF && term.kind() != Kind.XOR) {
            return compound.conjuncts().stream().map(List::of).toList();
        }
        SignedTerm first = SignedTerm.of(term.operands().get(0), true);
        SignedTerm second = SignedTerm.of(term.operands().get(1), compound.positive() == (term.kind() == Kind.IFF));
        return List.of(List.of(first.negated(), second), List.of(first, second.negated()));
    }

    private void requireSum(SignedTerm signed, List<SignedTerm> guard) {
        Kind kind = signed.term().kind();
        WeightedSum sum = WeightedSum.of(signed.term(), unknowns);
        if (signed.positive()) {
            if (kind != Kind.AT_MOST) add(sum, false, guard);
            if (kind != Kind.AT_LEAST) add(sum.negated(), true, guard);
        } else if (kind != Kind.EXACTLY) {
            add((kind == Kind.AT_LEAST ? sum : sum.negated()).violated(), kind == Kind.AT_LEAST, guard);
        }
    }

    private void add(WeightedSum sum, boolean isNegated, List<SignedTerm> guard) {
        BigInteger shortfall = sum.shortfall();
        if (shortfall.signum() <= 0) return;
        if (isOneConstraint(sum)) {
            rows.add(new LinearRow(List.of(rule), sum, isNegated, rule.term().scale(), true));
            return;
        }
        WeightedSum.Builder guarded = new WeightedSum.Builder(BigInteger.ZERO).add(ONE, sum);
        for (SignedTerm literal : guard) guarded.add(shortfall, literal, unknowns);
        rows.add(LinearRow.derived(List.of(rule), guarded.build(), isNegated));
    }

    /** A strict comparison is none, as the inequality that is used has another bound. */
    private boolean isOneConstraint(WeightedSum sum) {
        return rule.term().isSum()
                && !rule.term().isStrict()
                && rule.form() != Form.TREE
                && sum.weights().keySet().stream().noneMatch(Unknown::isCompound);
    }
}
