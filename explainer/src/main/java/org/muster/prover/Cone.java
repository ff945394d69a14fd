package org.muster.prover;

import static org.muster.prover.SupportedClauses.first;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/**
 * The clauses that mending the baseline could ever touch. A violated clause puts its variables in doubt, and a clause
 * whose true literals are all in doubt does the same. On the other variables the baseline is an autarky that satisfies
 * all other clauses, so without those the same sets of groups are satisfiable.
 */
final class Cone {
    private final List<RuleClauses> rules;
    private final SupportedClauses clauses;
    private final IntPredicate isHardFact;
    private final Meter meter;
    private final BitSet doubted = new BitSet();
    private final IntArrayList reached = new IntArrayList();

    /** The facts of the hard rules are never in doubt. */
    Cone(RuleStack stack, IntPredicate isHardFact, Meter meter) {
        rules = stack.rules;
        clauses = stack.clauses;
        this.isHardFact = isHardFact;
        this.meter = meter;
    }

    /** The literals of shared variables that unit propagation derives from the hard ones among some rules. */
    static IntPredicate hardFacts(int variables, List<RuleClauses> rules, Meter meter) {
        List<RuleClauses> hard = rules.stream().filter(rule -> !rule.isSoft()).toList();
        Solver solver =
                new Solver(hard.stream().mapToInt(rule -> rule.endHelper).reduce(variables, Math::max), meter);
        for (RuleClauses rule : hard) {
            for (int[] clause : rule.clauses) solver.addClause(clause);
        }
        solver.propagateFacts();
        BitSet facts = new BitSet();
        for (int literal = 0; literal < 2 * variables; literal++) {
            if (solver.trail().isTrue(literal)) facts.set(literal);
        }
        return facts::get;
    }

    /** @param firstPushed the offset of the first clause that the baseline may violate */
    GroupedCnf formula(int firstPushed, int groups) {
        for (int clause = firstPushed; clause < clauses.end(); clause = clauses.end(clause)) {
            // The search assigns unit clauses at once, and so gives them no support.
            int support = undoubtedTrue(clause);
            if (support < 0) reached.add(clause);
            else if (clauses.size(clause) == 1) clauses.support(clause, support);
        }
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int i = 0; i < reached.size(); i++) {
            int clause = reached.getInt(i);
            int[] open = Arrays.stream(clauses.arena, first(clause), clauses.end(clause))
                    .filter(literal -> !isHardFact.test(not(literal)))
                    .toArray();
            for (int literal : open) doubt(literal);
            builder.add(rules.get(clauses.owner(clause)).group, open);
        }
        return builder.build(groups);
    }

    /** A literal that is new here is false in the baseline, since the true ones of a reached clause are in doubt. */
    private void doubt(int literal) {
        if (doubted.get(variable(literal))) return;
        doubted.set(variable(literal));
        int weakened = not(literal);
        meter.spend(1 + 2L * clauses.sizes[weakened]);
        for (int index = clauses.sizes[weakened] - 1; index >= 0; index--) {
            int clause = clauses.lists[weakened][index];
            int support = undoubtedTrue(clause);
            if (support < 0) {
                reached.add(clause);
            } else {
                clauses.release(weakened, index);
                clauses.support(clause, support);
            }
        }
    }

    private int undoubtedTrue(int clause) {
        for (int at = first(clause); at < clauses.end(clause); at++) {
            int literal = clauses.arena[at];
            if (clauses.baseline[literal] && !doubted.get(variable(literal))) return literal;
        }
        return -1;
    }
}
