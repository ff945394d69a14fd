package org.muster.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.muster.reason.Interval;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Refutes a set of rules with few cases. Where propagation ends, it looks ahead on both sides of a split of each variable
 * and opens the most promising case. While the budget lasts, it starts again from each other first case.
 */
public final class CaseSearch {
    private static final int WORK_PER_STEP = 20;

    private static final Comparator<List<ProofStep>> SIMPLER =
            Comparator.<List<ProofStep>>comparingLong(CaseSearch::cases).thenComparingInt(List::size);

    /** What propagation makes of a case: a contradiction in so many steps, or else so many new steps. */
    private record Probe(Interval supposed, boolean fails, int length) {}

    /** Two cases that cover a variable's range. The one to open is that which fails, or fails sooner, or implies more. */
    private record Split(Probe opened, Probe other) {
        static final Comparator<Split> BEST_FIRST =
                Comparator.comparingInt(Split::survivors).thenComparingLong(Split::cost);

        static Split of(Probe a, Probe b) {
            boolean first = a.fails == b.fails ? a.fails == (a.length <= b.length) : a.fails;
            return first ? new Split(a, b) : new Split(b, a);
        }

        int survivors() {
            return (opened.fails ? 0 : 1) + (other.fails ? 0 : 1);
        }

        long cost() {
            if (other.fails) return (long) opened.length + other.length;
            return opened.fails ? -other.length : -(long) opened.length * other.length;
        }
    }

    private record Case(Interval supposed, ProofStep step, int sizeBefore) {}

    private final Deduction deduction;
    private final Meter meter;
    private final int mostSteps;
    private long end;

    private CaseSearch(Deduction deduction, int mostSteps, long budget, Meter meter) {
        this.deduction = deduction;
        this.mostSteps = mostSteps;
        this.meter = meter;
        end = meter.after(budget);
    }

    /**
     * The steps from the rules to a contradiction, or none if none were found.
     *
     * @param rules those first from which the reasoning should start
     * @param mostSteps of reasoning with cases. That without may be longer, as its like steps may yet be folded
     * @param budget for finding cases
     */
    public static List<ProofStep> refute(
            List<WrittenRule> rules, Unknowns unknowns, int mostSteps, long budget, Meter meter) {
        if (rules.size() > ExplainerTuning.MOST_STEPS_TO_FOLD) return List.of();
        Deduction deduction = new Deduction(rules, unknowns, meter);
        long end = meter.after(ExplainerTuning.DIRECT_STEPS_BUDGET);
        Optional<ProofStep> direct = deduction.start(0, end);
        if (direct.isPresent()) return shortest(proof(direct.get(), end, meter), deduction, meter);
        if (rules.size() > mostSteps || meter.reached(end)) return List.of();
        List<ProofStep> proof = new CaseSearch(deduction, mostSteps, budget, meter).byCases();
        int depth = 0;
        for (ProofStep step : proof) {
            depth += step.opensCase() ? 1 : step.closesCase() ? -1 : 0;
            step.depth = depth;
        }
        return proof;
    }

    /** Bounds close in from many sides, so the length of a proof on whole numbers depends much on where it starts. */
    private static List<ProofStep> shortest(List<ProofStep> found, Deduction deduction, Meter meter) {
        long end = meter.after(ExplainerTuning.BETTER_STEPS_BUDGET);
        List<ProofStep> best = found;
        for (int first : deduction.rulesOnNumbers()) {
            deduction.backtrack(0);
            List<ProofStep> other = deduction
                    .start(first, end)
                    .map(last -> proof(last, end, meter))
                    .orElse(List.of());
            if (!other.isEmpty() && other.size() < best.size()) best = other;
        }
        return best;
    }

    /** A step and all that it rests on, in order, or nothing if finding the premises takes past the end. */
    private static List<ProofStep> proof(ProofStep last, long end, Meter meter) {
        List<ProofStep> steps = new ArrayList<>(List.of(last));
        Set<ProofStep> seen = new HashSet<>(steps);
        for (int i = 0; i < steps.size(); i++) {
            if (meter.reached(end)) return List.of();
            meter.spend(WORK_PER_STEP);
            for (ProofStep premise : steps.get(i).premises()) {
                if (seen.add(premise)) steps.add(premise);
            }
        }
        steps.sort(Comparator.comparingLong(step -> step.time));
        return steps;
    }

    private List<ProofStep> byCases() {
        int start = deduction.size();
        List<ProofStep> best = List.of();
        for (Split first : lookAhead()) {
            List<ProofStep> proof = refuteFrom(first);
            if (!proof.isEmpty()) {
                end = Math.min(end, meter.after(ExplainerTuning.BETTER_STEPS_BUDGET));
                if (best.isEmpty() || SIMPLER.compare(proof, best) < 0) best = proof;
            }
            // The look-ahead has tried every single case, so one case cannot be bettered, nor can two.
            if (meter.reached(end) || (!proof.isEmpty() && cases(best) <= 2)) break;
            deduction.backtrack(start);
        }
        return best;
    }

    private static long cases(List<ProofStep> proof) {
        return proof.stream().filter(ProofStep::opensCase).count();
    }

    /** Gives up, with no steps, once the budget is spent, one case alone is too long, or the rules are seen to hold. */
    private List<ProofStep> refuteFrom(Split first) {
        Deque<Case> open = new ArrayDeque<>();
        open(first, open);
        while (true) {
            Optional<ProofStep> contradiction = deduction.propagate();
            if (contradiction.isEmpty()) {
                List<Split> splits = meter.reached(end) ? List.of() : lookAhead();
                if (splits.isEmpty()) return List.of();
                open(splits.get(0), open);
                continue;
            }
            List<ProofStep> proof = proof(contradiction.get(), Meter.UNLIMITED, meter);
            if (proof.size() > mostSteps) return List.of();
            while (!open.isEmpty() && !proof.contains(open.element().step)) open.pop();
            if (open.isEmpty()) return proof;
            Case failed = open.pop();
            deduction.backtrack(failed.sizeBefore);
            deduction.state(failed.supposed.opposite(), List.of(failed.step, contradiction.get()));
        }
    }

    private void open(Split split, Deque<Case> open) {
        int size = deduction.size();
        open.push(new Case(split.opened.supposed, deduction.state(split.opened.supposed, List.of()), size));
    }

    private List<Split> lookAhead() {
        List<Split> splits = new ArrayList<>();
        for (Unknown variable : deduction.openVariables()) {
            long last = lastOfLowerCase(deduction.range(variable));
            splits.add(Split.of(probe(variable.atLeast(last + 1)), probe(variable.atMost(last))));
            if (meter.reached(end)) break;
        }
        splits.sort(Split.BEST_FIRST);
        return splits;
    }

    /** Splits a range so that one case takes as many failing values as it can from one end, or else in the middle. */
    private long lastOfLowerCase(Interval range) {
        if (range.width() == 1) return range.least();
        Unknown number = range.unknown();
        long low = mostThatFail(range.width(), count -> number.atMost(range.least() + count - 1));
        long high = mostThatFail(range.width(), count -> number.atLeast(range.most() - count + 1));
        if (low == 0 && high == 0) return range.least() + range.width() / 2;
        return low >= high ? range.least() + low - 1 : range.most() - high;
    }

    /** Bisects for the greatest count of values, up to a limit, whose case fails by propagation. */
    private long mostThatFail(long limit, LongFunction<Interval> caseOf) {
        if (!fails(caseOf.apply(1))) return 0;
        long count = 1;
        while (count < limit && !meter.reached(end)) {
            long tried = limit - (limit - count) / 2;
            if (fails(caseOf.apply(tried))) count = tried;
            else limit = tried - 1;
        }
        return count;
    }

    private boolean fails(Interval supposed) {
        int size = deduction.size();
        deduction.state(supposed, List.of());
        boolean fails = deduction.propagate().isPresent();
        deduction.backtrack(size);
        return fails;
    }

    private Probe probe(Interval supposed) {
        int size = deduction.size();
        deduction.state(supposed, List.of());
        Optional<ProofStep> contradiction = deduction.propagate();
        int length = contradiction
                .map(step -> proof(step, Meter.UNLIMITED, meter).size())
                .orElse(deduction.size() - size);
        meter.spend((long) WORK_PER_STEP * (deduction.size() - size));
        deduction.backtrack(size);
        return new Probe(supposed, contradiction.isPresent(), length);
    }
}
