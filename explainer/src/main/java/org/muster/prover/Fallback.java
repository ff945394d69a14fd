package org.muster.prover;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.renamed;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.tuning.ExplainerTuning;

/**
 * A long-lived CDCL solver for the questions that a {@link NearbySearch} gives up on. It works on a meter of its own,
 * in slices, so that a stop never strikes inside it and what it has learned serves the next question.
 */
final class Fallback {
    /** Where a rule stands in the solver. One that always holds has no selector. */
    private record Loaded(int selector, int firstHelper) {}

    private final int variables;
    private final Meter own = Meter.unstoppable();
    private final Solver solver;
    private final Map<RuleClauses, Loaded> loaded = new HashMap<>();
    private final Set<RuleClauses> unselected;
    private long size;
    private long charged;

    /**
     * @param variables the number of those that rules share
     * @param permanent the hard ones among these rules are in every call, and get no selector
     */
    Fallback(int variables, List<RuleClauses> permanent) {
        this.variables = variables;
        solver = new Solver(variables, own);
        unselected =
                new HashSet<>(permanent.stream().filter(rule -> !rule.isSoft()).toList());
    }

    /** That of all rules that it was ever asked about. */
    long size() {
        return size;
    }

    /** Its cores hold every rule that has no selector. */
    ModelOrCore solve(List<RuleClauses> rules, IntPredicate inBaseline, Meter meter) {
        IntArrayList selectors = new IntArrayList();
        for (RuleClauses rule : rules) {
            if (!loaded.containsKey(rule)) load(rule, !unselected.contains(rule));
            if (place(rule).selector() != Literals.NONE)
                selectors.add(place(rule).selector());
            charge(meter);
        }
        Outcome outcome;
        do {
            outcome = solver.solve(selectors, ExplainerTuning.FALLBACK_SLICE);
            charge(meter);
        } while (outcome == Outcome.PAUSED);
        return outcome == Outcome.FOUND ? model(rules, inBaseline) : core(rules);
    }

    private Loaded place(RuleClauses rule) {
        return Objects.requireNonNull(loaded.get(rule));
    }

    private void charge(Meter meter) {
        long due = own.spent() - charged;
        charged += due;
        meter.spend(due + 1);
    }

    private void load(RuleClauses rule, boolean selected) {
        Loaded place = new Loaded(selected ? positive(solver.addSelector()) : Literals.NONE, solver.variables());
        for (int helper = rule.firstHelper; helper < rule.endHelper; helper++) solver.addVariable();
        IntArrayList literals = new IntArrayList();
        for (int[] clause : rule.clauses) {
            literals.clear();
            for (int literal : clause) literals.add(renamed(literal, inSolver(variable(literal), rule, place)));
            if (selected) literals.add(Literals.not(place.selector()));
            solver.addClause(literals);
        }
        loaded.put(rule, place);
        size += rule.size();
    }

    /** The helpers move, since the rules of different questions use the same numbers for theirs. */
    private static int inSolver(int variable, RuleClauses rule, Loaded place) {
        return variable < rule.firstHelper ? variable : variable - rule.firstHelper + place.firstHelper();
    }

    private ModelOrCore model(List<RuleClauses> rules, IntPredicate inBaseline) {
        IntArrayList literals = new IntArrayList();
        for (int variable = 0; variable < variables; variable++) literals.add(valueOf(variable, variable));
        for (RuleClauses rule : rules) {
            for (int helper = rule.firstHelper; helper < rule.endHelper; helper++) {
                literals.add(valueOf(helper, inSolver(helper, rule, place(rule))));
            }
        }
        literals.removeIf(inBaseline);
        return new ModelOrCore.Model(literals);
    }

    private int valueOf(int variable, int inSolver) {
        return solver.trail().isTrue(positive(inSolver)) ? positive(variable) : negative(variable);
    }

    private ModelOrCore core(List<RuleClauses> rules) {
        IntSet selectors = new IntOpenHashSet(solver.core());
        selectors.add(Literals.NONE);
        return new ModelOrCore.Core(rules.stream()
                .filter(rule -> selectors.contains(place(rule).selector()))
                .toList());
    }
}
