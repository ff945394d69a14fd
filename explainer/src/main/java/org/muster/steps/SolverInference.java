package org.muster.steps;

import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.reason.Interval;
import org.muster.reason.RuleGroups;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.tuning.ExplainerTuning;

/**
 * Asks a solver that holds one rule over Booleans, with a group for each literal. So what follows depends on the meaning
 * of the rule and not on its encoding. What the solver cannot decide within its budget counts as not following.
 */
final class SolverInference implements Inference {
    private static final int RULE = 0;

    private final List<Unknown> shared;
    private final Map<Interval, Integer> groups = new HashMap<>();
    private final Int2IntMap inSolver = new Int2IntOpenHashMap();
    private final SubsetSolver solver;
    private final IntArrayList asked = new IntArrayList();

    /** It speaks only of the shared variables. */
    SolverInference(Term rule, List<Unknown> shared, Unknowns unknowns, Meter meter) {
        this.shared = shared;
        List<Term> terms = new ArrayList<>(List.of(rule));
        for (Unknown variable : shared) {
            groups.put(variable.is(true), terms.size());
            groups.put(variable.is(false), terms.size() + 1);
            terms.addAll(List.of(variable.term, Term.not(variable.term)));
        }
        RuleSet.Normalised normalised = RuleGroups.normalised(terms, unknowns, meter);
        for (int variable : normalised.variables()) inSolver.put(variable, inSolver.size());
        solver = new SubsetSolver(normalised.cnf(), meter);
    }

    @Override
    public @Nullable List<Interval> consequences(Function<Unknown, Interval> known) {
        List<Interval> given = new ArrayList<>();
        List<Interval> candidates = new ArrayList<>();
        for (Unknown variable : shared) {
            if (known.apply(variable).isValue()) given.add(known.apply(variable));
            else candidates.addAll(List.of(variable.is(true), variable.is(false)));
        }
        List<Interval> consequences = new ArrayList<>();
        for (Interval candidate = null; ; candidate = candidates.remove(0)) {
            Outcome outcome = solveDenying(candidate, given);
            if (outcome == Outcome.FOUND) candidates.removeIf(literal -> !isInModel(literal));
            else if (outcome != Outcome.NONE) return consequences;
            else if (candidate == null) return null;
            else consequences.add(candidate);
            if (candidates.isEmpty()) return consequences;
        }
    }

    private boolean isInModel(Interval literal) {
        return solver.model()
                        .isTrue(positive(inSolver.get(literal.unknown().term.variable())))
                == literal.raisesLeast();
    }

    @Override
    public List<Interval> premises(@Nullable Interval conclusion, List<Interval> known) {
        return Inference.minimal(known, premises -> solveDenying(conclusion, premises) == Outcome.NONE);
    }

    private Outcome solveDenying(@Nullable Interval conclusion, List<Interval> premises) {
        asked.clear();
        asked.add(RULE);
        for (Interval premise : premises) asked.add(group(premise));
        if (conclusion != null) asked.add(group(conclusion.opposite()));
        return solver.solve(asked, ExplainerTuning.STEPS_BUDGET);
    }

    private int group(Interval literal) {
        return Objects.requireNonNull(groups.get(literal));
    }
}
