package org.muster.proof;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.List;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.GivenClauses;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.Meter;

/** Values of the user's variables, all false at first, and the rules that they violate, by the rules' own terms. */
final class ModelCheck {
    private final RuleSet rules;
    private final Meter meter;
    private final Int2ObjectMap<IntArrayList> rulesByVariable = new Int2ObjectOpenHashMap<>();
    private final IntSet trueVariables = new IntOpenHashSet();
    private final IntSet violated = new IntOpenHashSet();

    ModelCheck(RuleSet rules, Meter meter) {
        this.rules = rules;
        this.meter = meter;
        for (int rule : Subsets.presentRules(rules)) {
            for (int clause : rules.clauses().of(rule))
                index(rule, rules.clauses().literals(clause));
            rules.statement(rule).ifPresent(given -> index(rule, given.term().variables()));
            update(rule);
        }
    }

    private void index(int rule, int[] literals) {
        meter.spend(10L * literals.length);
        for (int literal : literals)
            rulesByVariable
                    .computeIfAbsent(Math.abs(literal), variable -> new IntArrayList(2))
                    .add(rule);
    }

    /** Whether a rule mentions it. */
    boolean uses(int variable) {
        return rulesByVariable.containsKey(variable);
    }

    void flip(int[] variables) {
        IntSet touched = new IntOpenHashSet();
        for (int variable : variables) {
            if (!trueVariables.remove(variable)) trueVariables.add(variable);
            if (uses(variable)) touched.addAll(rulesByVariable.get(variable));
        }
        touched.forEach(this::update);
    }

    boolean satisfiesAll() {
        return violated.isEmpty();
    }

    boolean satisfiesAllBut(int group) {
        return violated.size() == (violated.contains(rules.rule(group)) ? 1 : 0);
    }

    private void update(int rule) {
        GivenClauses given = rules.clauses();
        boolean holds =
                rules.statement(rule).map(statement -> holds(statement.term())).orElse(true);
        for (int clause : given.of(rule)) holds = holds && holds(given.literals(clause));
        if (holds) violated.remove(rule);
        else violated.add(rule);
    }

    boolean holds(int[] clause) {
        meter.spend(4 + 2L * clause.length);
        for (int literal : clause) {
            if (isTrue(literal)) return true;
        }
        return false;
    }

    boolean isTrue(int literal) {
        return trueVariables.contains(Math.abs(literal)) == (literal > 0);
    }

    boolean holds(Term term) {
        meter.spend(10 * term.size());
        return term.fold(this::value);
    }

    private boolean value(Term term, List<Boolean> operands) {
        return switch (term.kind()) {
            case VARIABLE -> isTrue(term.variable());
            case NOT -> !operands.get(0);
            case AND -> !operands.contains(false);
            case OR -> operands.contains(true);
            case XOR -> !operands.get(0).equals(operands.get(1));
            case IFF -> operands.get(0).equals(operands.get(1));
            case IMPLIES -> !operands.get(0) || operands.get(1);
            case AT_LEAST -> comparison(term, operands) >= 0;
            case AT_MOST -> comparison(term, operands) <= 0;
            case EXACTLY -> comparison(term, operands) == 0;
            case NAME, INTEGER -> throw new IllegalArgumentException("not bound: " + term);
        };
    }

    private static int comparison(Term sum, List<Boolean> operands) {
        BigInteger total = BigInteger.ZERO;
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i)) total = total.add(sum.weight(i));
        }
        return total.compareTo(sum.bound());
    }
}
