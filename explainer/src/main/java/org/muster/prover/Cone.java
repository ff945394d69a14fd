package org.muster.prover;

import static org.muster.prover.SupportedClauses.first;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.renamed;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;

/**
 * The clauses that mending the baseline could ever touch. A violated clause puts its variables in doubt, and a clause
 * whose true literals are all in doubt does the same. On the other variables the baseline is an autarky that satisfies
 * all other clauses, so without those the same sets of groups are satisfiable. A sum is reached once its
 * undoubted true literals no longer satisfy it.
 */
final class Cone {
    private final List<RuleClauses> rules;
    private final SupportedClauses clauses;
    private final SumStack sums;
    private final IntPredicate isHardFact;
    private final Meter meter;
    private final BitSet doubted = new BitSet();
    /** Clauses, and the complements of sums. */
    private final IntArrayList reached = new IntArrayList();

    /** By sum, once it is looked at: by how much its undoubted true literals pass its degree. */
    private final Int2LongMap slacks = new Int2LongOpenHashMap();

    /** The facts of the hard rules are never in doubt. */
    Cone(RuleStack stack, IntPredicate isHardFact, Meter meter) {
        rules = stack.rules;
        clauses = stack.clauses;
        sums = stack.sums;
        this.isHardFact = isHardFact;
        this.meter = meter;
    }

    /** The literals of shared variables that unit propagation derives from the hard ones among some rules. */
    static IntPredicate hardFacts(int variables, List<RuleClauses> rules, Meter meter) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (RuleClauses rule : rules) {
            if (!rule.isSoft()) rule.addTo(builder, GroupedCnf.HARD);
        }
        Solver solver = FormulaSolver.relaxed(builder.build(0), meter).solver;
        solver.propagateFacts();
        int[] original = builder.originalVariables();
        BitSet facts = new BitSet();
        for (int literal = 0; literal < 2 * original.length; literal++) {
            int variable = original[variable(literal)];
            if (variable < variables && solver.trail().isTrue(literal)) facts.set(renamed(literal, variable));
        }
        return facts::get;
    }

    /** The baseline may violate the clauses and the sums from the given ones on. */
    GroupedCnf formula(int firstClause, int firstSum, int groups) {
        for (int clause = firstClause; clause < clauses.end(); clause = clauses.end(clause)) {
            // The search assigns unit clauses at once, and so gives them no support.
            int support = undoubtedTrue(clause);
            if (support < 0) reached.add(clause);
            else if (clauses.size(clause) == 1) clauses.support(clause, support);
        }
        for (int sum = firstSum; sum < sums.size(); sum++) weaken(sum, 0);
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int i = 0; i < reached.size(); i++) {
            if (reached.getInt(i) >= 0) takeClause(reached.getInt(i), builder);
            else takeSum(~reached.getInt(i), builder);
        }
        return builder.build(groups);
    }

    private void takeClause(int clause, GroupedCnf.Builder builder) {
        int[] open = Arrays.stream(clauses.arena, first(clause), clauses.end(clause))
                .filter(this::isPossible)
                .toArray();
        for (int literal : open) doubt(literal);
        builder.add(rules.get(clauses.owner(clause)).group, open);
    }

    private void takeSum(int height, GroupedCnf.Builder builder) {
        Inequality sum = sums.get(height);
        int[] places = IntStream.range(0, sum.size())
                .filter(i -> isPossible(sum.literals()[i]))
                .toArray();
        int[] open = Arrays.stream(places).map(i -> sum.literals()[i]).toArray();
        long[] weights = Arrays.stream(places).mapToLong(i -> sum.weights()[i]).toArray();
        for (int literal : open) doubt(literal);
        builder.add(rules.get(sums.owner(height)).group, new Inequality(open, weights, sum.degree()));
    }

    private boolean isPossible(int literal) {
        return !isHardFact.test(not(literal));
    }

    /** Only a false literal casts doubt: one that is true, and whose negation is never reached, may as well stay so. */
    private void doubt(int literal) {
        if (clauses.baseline[literal] || doubted.get(variable(literal))) return;
        doubted.set(variable(literal));
        int weakened = not(literal);
        meter.spend(1 + clauses.workToFalsify(weakened) + 4L * sums.occurrences.sizes[weakened]);
        for (int i = 0; i < sums.occurrences.sizes[weakened]; i++) {
            Inequality sum = sums.get(sums.occurrences.lists[weakened][i]);
            weaken(sums.occurrences.lists[weakened][i], sum.weights()[Arrays.binarySearch(sum.literals(), weakened)]);
        }
        int[] edges = clauses.edges.lists[weakened];
        for (int i = 0; i < clauses.edges.sizes[weakened]; i += 2) {
            if (!clauses.baseline[edges[i]] || doubted.get(variable(edges[i]))) reached.add(edges[i + 1]);
        }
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

    /** A sum is reached when its slack becomes negative. */
    private void weaken(int height, long loss) {
        boolean isNew = !slacks.containsKey(height);
        long before = isNew ? slackInBaseline(sums.get(height)) : slacks.get(height);
        slacks.put(height, before - loss);
        if (before < loss && (isNew || before >= 0)) reached.add(~height);
    }

    private long slackInBaseline(Inequality sum) {
        meter.spend(sum.size());
        long slack = -sum.degree();
        for (int i = 0; i < sum.size(); i++) slack += clauses.baseline[sum.literals()[i]] ? sum.weights()[i] : 0;
        return slack;
    }

    private int undoubtedTrue(int clause) {
        for (int at = first(clause); at < clauses.end(clause); at++) {
            int literal = clauses.arena[at];
            if (clauses.baseline[literal] && !doubted.get(variable(literal))) return literal;
        }
        return -1;
    }
}
