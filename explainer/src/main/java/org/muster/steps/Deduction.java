package org.muster.steps;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.reason.Interval;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/** The steps that hold at one point of the reasoning, and propagation by whole rules. */
final class Deduction {
    private static final int WORK_PER_RULE = 20;

    /** Booleans by their numbers, then whole numbers as they were met. */
    private static final Comparator<Unknown> READING_ORDER = Comparator.comparingLong(
            unknown -> unknown.isNumber() ? (1L << 32) + unknown.index : unknown.term.variable());

    /** All that is known of one variable. */
    private static final class Knowledge {
        final IntList rules = new IntArrayList();
        final List<ProofStep> steps = new ArrayList<>();
        Interval range;

        /** Whether it is worth steps. A Boolean that only one rule has is not, if that rule's inference is complete. */
        boolean matters;

        Knowledge(Unknown variable) {
            range = variable.declared;
        }
    }

    private record RuleInUse(WrittenRule written, List<Unknown> variables, Inference inference, boolean isComplete) {}

    private final List<RuleInUse> rules = new ArrayList<>();
    private final Meter meter;
    /** By the index of the unknown. */
    private final List<@Nullable Knowledge> knowledge = new ArrayList<>();

    private final List<Unknown> variables = new ArrayList<>();
    /** For each step that holds, the range that its variable had before. */
    private final List<Interval> trail = new ArrayList<>();

    private final IntLinkedOpenHashSet agenda = new IntLinkedOpenHashSet();
    private long time;

    Deduction(List<WrittenRule> given, Unknowns unknowns, Meter meter) {
        this.meter = meter;
        List<List<Unknown>> byRule = new ArrayList<>();
        for (WrittenRule rule : given) {
            meter.spend(8 * rule.term().size());
            List<Unknown> own = unknowns.in(rule.term()).stream()
                    .distinct()
                    .sorted(READING_ORDER)
                    .toList();
            boolean isComplete = own.stream().noneMatch(Unknown::isNumber);
            for (Unknown variable : own) meet(variable, byRule.size(), isComplete);
            byRule.add(own);
        }
        variables.removeIf(variable -> !of(variable).matters);
        for (WrittenRule rule : given) {
            List<Unknown> shared = byRule.get(rules.size()).stream()
                    .filter(variable -> of(variable).matters)
                    .toList();
            boolean isComplete = shared.stream().noneMatch(Unknown::isNumber);
            Inference inference = isComplete
                    ? completeInference(rule, shared, unknowns)
                    : new BoundsInference(rule.term(), unknowns, meter);
            rules.add(new RuleInUse(rule, shared, inference, isComplete));
        }
    }

    private void meet(Unknown variable, int rule, boolean isComplete) {
        while (knowledge.size() <= variable.index) knowledge.add(null);
        if (knowledge.get(variable.index) == null) {
            knowledge.set(variable.index, new Knowledge(variable));
            variables.add(variable);
        }
        Knowledge known = of(variable);
        known.rules.add(rule);
        known.matters |= !isComplete || known.rules.size() > 1;
    }

    private Inference completeInference(WrittenRule rule, List<Unknown> shared, Unknowns unknowns) {
        List<SignedTerm> disjuncts = SignedTerm.of(rule.term(), true).disjuncts();
        if (disjuncts.stream().allMatch(SignedTerm::isLiteral)) {
            return new ClauseInference(disjuncts.stream()
                    .map(literal -> unknowns.of(literal.term()).is(literal.positive()))
                    .distinct()
                    .toList());
        }
        return BoundsInference.isExact(rule.term(), unknowns)
                ? new BoundsInference(rule.term(), unknowns, meter)
                : new SolverInference(rule.term(), shared, unknowns, meter);
    }

    private Knowledge of(Unknown variable) {
        return Objects.requireNonNull(knowledge.get(variable.index));
    }

    Interval range(Unknown variable) {
        return of(variable).range;
    }

    /** Follows each rule in turn as far as it leads, from a first one on, which keeps a chain of thought together. */
    Optional<ProofStep> start(int first, long end) {
        for (int i = 0; i < rules.size() && !meter.reached(end); i++) {
            agenda.add((first + i) % rules.size());
            Optional<ProofStep> contradiction = propagate();
            if (contradiction.isPresent()) return contradiction;
        }
        return Optional.empty();
    }

    /** The rules on whole numbers, those with the fewest variables first. */
    int[] rulesOnNumbers() {
        return IntStream.range(0, rules.size())
                .filter(rule -> !rules.get(rule).isComplete)
                .boxed()
                .sorted(Comparator.comparingInt(
                        rule -> rules.get(rule).variables.size()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Adds a step without a rule, to open or close a case. */
    ProofStep state(Interval conclusion, List<ProofStep> premises) {
        ProofStep step = new ProofStep(conclusion, null, null, time++, () -> premises);
        learn(conclusion, step);
        return step;
    }

    private void learn(Interval conclusion, ProofStep step) {
        Knowledge known = of(conclusion.unknown());
        trail.add(known.range);
        known.range = known.range.intersection(conclusion);
        known.steps.add(step);
        agenda.addAll(known.rules);
    }

    /** Draws all consequences, or stops at a contradiction and returns it. */
    Optional<ProofStep> propagate() {
        while (!agenda.isEmpty()) {
            int index = agenda.removeFirstInt();
            RuleInUse rule = rules.get(index);
            meter.spend(WORK_PER_RULE + 2L * rule.variables.size());
            List<Interval> consequences = rule.inference.consequences(this::range);
            if (consequences == null) return Optional.of(infer(null, rule, stepsOn(rule)));
            if (consequences.isEmpty()) continue;
            List<ProofStep> given = stepsOn(rule);
            for (Interval conclusion : conclusions(consequences)) learn(conclusion, infer(conclusion, rule, given));
            if (rule.isComplete) agenda.remove(index);
        }
        return Optional.empty();
    }

    /** Each is one new bound, or a value where both bounds are new and equal. */
    private List<Interval> conclusions(List<Interval> consequences) {
        List<Interval> conclusions = new ArrayList<>();
        for (Interval range : consequences) {
            Unknown variable = range.unknown();
            if (!isWorthAStep(range)) continue;
            boolean raises = range.least() > range(variable).least();
            boolean lowers = range.most() < range(variable).most();
            if (raises && lowers && range.isValue()) {
                conclusions.add(range);
            } else {
                if (raises) conclusions.add(variable.atLeast(range.least()));
                if (lowers) conclusions.add(variable.atMost(range.most()));
            }
        }
        conclusions.sort(Comparator.comparing(Interval::unknown, READING_ORDER));
        return conclusions;
    }

    /** Rules such as x < y and y < x would crawl through a range. So after a few steps, each must halve what is left. */
    private boolean isWorthAStep(Interval range) {
        Knowledge known = of(range.unknown());
        return known.matters
                && (known.steps.size() < ExplainerTuning.SMALL_STEPS_ON_A_NUMBER
                        || range.width() <= known.range.width() / 2);
    }

    private List<ProofStep> stepsOn(RuleInUse rule) {
        List<ProofStep> steps = new ArrayList<>();
        for (Unknown variable : rule.variables) steps.addAll(of(variable).steps);
        steps.sort(Comparator.comparingLong(step -> step.time));
        return steps;
    }

    private ProofStep infer(@Nullable Interval conclusion, RuleInUse rule, List<ProofStep> given) {
        return new ProofStep(conclusion, rule.written, rule.inference, time++, () -> {
            Set<Interval> needed = new HashSet<>(rule.inference.premises(conclusion, ProofStep.conclusions(given)));
            return given.stream()
                    .filter(step -> needed.contains(step.conclusion))
                    .toList();
        });
    }

    List<Unknown> openVariables() {
        return variables.stream().filter(variable -> !range(variable).isValue()).toList();
    }

    /** The number of steps that hold. */
    int size() {
        return trail.size();
    }

    void backtrack(int size) {
        while (trail.size() > size) {
            Interval before = trail.remove(trail.size() - 1);
            Knowledge known = of(before.unknown());
            known.range = before;
            known.steps.remove(known.steps.size() - 1);
        }
        agenda.clear();
    }
}
