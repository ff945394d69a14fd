package org.muster.prover;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.renamed;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.muster.formula.subsets.GrowingSolver;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.tuning.ExplainerTuning;

/**
 * A long-lived solver that can count, for the questions that a {@link NearbySearch} gives up on. It works on a meter of
 * its own, in slices, so that a stop never strikes inside it and what it has learned serves the next question.
 */
final class Fallback {
    /**
     * Where a rule stands in the solver.
     *
     * @param assumptions make it hold: its selector, its own literals if it is only those, or none if it always holds
     */
    @SuppressWarnings("ArrayRecordComponent") // Places are never compared.
    private record Place(int[] assumptions, int firstHelper) {}

    private final int variables;
    private final IntPredicate inBaseline;
    private final Set<RuleClauses> alwaysInForce;
    private final Meter own = Meter.unstoppable();
    private final GrowingSolver solver;
    private final Map<RuleClauses, Place> loaded = new HashMap<>();
    private long size;
    private long charged;

    /**
     * @param variables the number of those that rules share
     * @param permanent the hard ones among these rules are in every call
     */
    Fallback(int variables, List<RuleClauses> permanent, IntPredicate inBaseline) {
        this.variables = variables;
        this.inBaseline = inBaseline;
        alwaysInForce =
                new HashSet<>(permanent.stream().filter(rule -> !rule.isSoft()).toList());
        solver = new GrowingSolver(variables, own);
        for (int variable = 0; variable < variables; variable++) {
            solver.suggest(inBaseline.test(positive(variable)) ? positive(variable) : negative(variable));
        }
    }

    /** That of all rules that it has loaded. */
    long size() {
        return size;
    }

    /** Its cores hold every rule that is always in force. */
    ModelOrCore solve(List<RuleClauses> rules, Meter meter) {
        List<Place> places = new ArrayList<>(rules.size());
        IntSet distinct = new IntLinkedOpenHashSet();
        for (RuleClauses rule : rules) {
            Place place = place(rule);
            places.add(place);
            for (int literal : place.assumptions) distinct.add(literal);
            charge(meter);
        }
        IntArrayList assumptions = new IntArrayList(distinct);
        Outcome outcome;
        do {
            outcome = solver.solve(assumptions, ExplainerTuning.FALLBACK_SLICE);
            charge(meter);
        } while (outcome == Outcome.PAUSED);
        return outcome == Outcome.FOUND ? model(rules, places) : core(rules, places);
    }

    private void charge(Meter meter) {
        long due = own.spent() - charged;
        charged += due;
        meter.spend(due + 1);
    }

    /** Most wishes and denials are only literals. They are assumed, so that the solver does not grow by them. */
    private Place place(RuleClauses rule) {
        if (!rule.isOnlyLiterals() || alwaysInForce.contains(rule)) return loaded.computeIfAbsent(rule, this::load);
        int[] literals = new int[rule.clauses.length];
        Arrays.setAll(literals, i -> rule.clauses[i][0]);
        return new Place(literals, 0);
    }

    /** The helpers move, since the rules of different questions use the same numbers for theirs. */
    private Place load(RuleClauses rule) {
        int firstHelper = solver.addVariables(rule.endHelper - rule.firstHelper);
        List<int[]> clauses = new ArrayList<>();
        for (int[] clause : rule.clauses) clauses.add(moved(clause, rule, firstHelper));
        List<Inequality> sums = new ArrayList<>();
        for (Inequality sum : rule.sums) {
            sums.add(new Inequality(moved(sum.literals(), rule, firstHelper), sum.weights(), sum.degree()));
        }
        boolean isSelected = !alwaysInForce.contains(rule);
        int selector = solver.add(clauses, sums, isSelected);
        size += rule.size();
        return new Place(isSelected ? new int[] {selector} : new int[0], firstHelper);
    }

    private static int[] moved(int[] literals, RuleClauses rule, int firstHelper) {
        int[] moved = literals.clone();
        for (int i = 0; i < moved.length; i++) {
            int helper = variable(moved[i]) - rule.firstHelper;
            if (helper >= 0) moved[i] = renamed(moved[i], firstHelper + helper);
        }
        return moved;
    }

    private ModelOrCore model(List<RuleClauses> rules, List<Place> places) {
        IntArrayList literals = new IntArrayList();
        for (int variable = 0; variable < variables; variable++) literals.add(valueOf(variable, variable));
        for (int i = 0; i < rules.size(); i++) {
            RuleClauses rule = rules.get(i);
            for (int helper = rule.firstHelper; helper < rule.endHelper; helper++) {
                literals.add(valueOf(helper, helper - rule.firstHelper + places.get(i).firstHelper));
            }
        }
        literals.removeIf(inBaseline);
        return new ModelOrCore.Model(literals);
    }

    private int valueOf(int variable, int inSolver) {
        return solver.isTrue(positive(inSolver)) ? positive(variable) : negative(variable);
    }

    private ModelOrCore core(List<RuleClauses> rules, List<Place> places) {
        IntSet unclaimed = new IntOpenHashSet(solver.core());
        List<RuleClauses> core = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            boolean isUsed = alwaysInForce.contains(rules.get(i));
            for (int literal : places.get(i).assumptions) isUsed |= unclaimed.remove(literal);
            if (isUsed) core.add(rules.get(i));
        }
        return new ModelOrCore.Core(core);
    }
}
