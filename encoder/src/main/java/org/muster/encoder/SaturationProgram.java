package org.muster.encoder;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.muster.formula.GroupedCnf;
import org.muster.solver.asp.GroundProgram;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * The saturation encoding of Kabir and Meel (2025), whose answer sets are the unsatisfiable sets of groups:
 *
 * <pre>
 * p(x) ; n(x).                      for each variable
 * unsat :- s(i), n(a), ..., p(b).   for each clause (a or ... or not b) of group i; no s(i) if it is hard
 * p(x) :- unsat.  n(x) :- unsat.    for each variable
 * :- not unsat.
 * { s(i) }.
 * </pre>
 *
 * An assignment that satisfies the selected groups would be a smaller model of the reduct. The selector of group g is
 * atom g.
 */
public final class SaturationProgram {
    private final int groups;
    private final int unsat;
    private final int firstAuxiliary;
    private final List<GroundRule> rules = new ArrayList<>();
    private final List<String> auxiliaries = new ArrayList<>();
    private final BitSet selectable = new BitSet();

    /** Encodes those clauses that are live. A group that has clauses, but no live one, gets no selector. */
    SaturationProgram(GroupedCnf formula, BitSet live, Meter meter) {
        groups = formula.groups();
        unsat = groups + 2 * formula.variables();
        firstAuxiliary = unsat + 1;
        BitSet variables = new BitSet();
        for (int clause = live.nextSetBit(0); clause >= 0; clause = live.nextSetBit(clause + 1)) {
            meter.spend(20);
            addClause(formula.clauses()[clause], formula.owner(clause), variables);
        }
        variables.stream().forEach(this::addVariable);
        rules.add(GroundRule.constraint(negative(unsat)));
        for (int group = 0; group < groups; group++) {
            if (formula.clauseCount(group) == 0) selectable.set(group);
            if (selectable.get(group)) rules.add(GroundRule.choice(group));
        }
    }

    private void addClause(int[] clause, int owner, BitSet variables) {
        int[] body = new int[clause.length + (owner == GroupedCnf.HARD ? 0 : 1)];
        for (int i = 0; i < clause.length; i++) {
            body[i] = positive(atomOf(Literals.not(clause[i])));
            variables.set(Literals.variable(clause[i]));
        }
        if (owner != GroupedCnf.HARD) {
            body[clause.length] = positive(owner);
            selectable.set(owner);
        }
        rules.add(GroundRule.normal(unsat, body));
    }

    private void addVariable(int variable) {
        int[] both = {atomOf(positive(variable)), atomOf(negative(variable))};
        rules.add(GroundRule.disjunction(both));
        for (int atom : both) rules.add(GroundRule.normal(atom, positive(unsat)));
    }

    /** The atom p(x) of the literal x, or n(x) of not x. */
    private int atomOf(int literal) {
        return groups + literal;
    }

    void add(GroundRule rule) {
        rules.add(rule);
    }

    /** A new atom for a heuristic, which must define it by the selectors alone. */
    int newAtom(String predicate) {
        auxiliaries.add(predicate);
        return firstAuxiliary + auxiliaries.size() - 1;
    }

    /** The groups that have a selector. */
    int[] selectors() {
        return selectable.stream().toArray();
    }

    /** The program without names; its targets are all the groups. */
    public GroundProgram program() {
        return new GroundProgram(firstAuxiliary + auxiliaries.size(), rules, List.of(), SortedInts.range(groups));
    }

    /** The name of an atom, given the user's numbers for groups and variables. */
    String name(int atom, IntUnaryOperator groupIds, IntUnaryOperator variableIds) {
        if (atom < groups) return "s(" + groupIds.applyAsInt(atom) + ")";
        if (atom == unsat) return "unsat";
        if (atom > unsat) return auxiliaries.get(atom - firstAuxiliary) + "(" + (atom - unsat) + ")";
        int literal = atom - groups;
        return (Literals.isPositive(literal) ? "p(" : "n(") + variableIds.applyAsInt(Literals.variable(literal)) + ")";
    }
}
