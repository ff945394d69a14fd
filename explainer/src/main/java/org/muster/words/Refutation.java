package org.muster.words;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.muster.reason.Interval;
import org.muster.reason.WrittenRule;
import org.muster.solver.work.Meter;
import org.muster.steps.CaseSearch;
import org.muster.steps.ProofStep;
import org.muster.sums.RefutingSum;
import org.muster.sums.SumSearch;
import org.muster.tuning.ExplainerTuning;

/**
 * How some rules contradict each other, as far as that was found, and what of it a person is shown.
 *
 * @param steps of any length, or none
 * @param phrases the steps or the sum, whichever reads better, or else the rules alone
 */
public record Refutation(List<ProofStep> steps, Optional<RefutingSum> sum, List<Phrase> phrases) {
    private static final int BOUNDS_OF_A_NUMBER = 2;

    /**
     * Looks for both steps and a sum.
     *
     * @param widened the rules with all other hard rules, or none if there are no others. A sum may need more of them
     *     than the contradiction does, and is still the better reason where the steps are long
     */
    public static Refutation of(
            List<WrittenRule> rules,
            Supplier<List<WrittenRule>> widened,
            int mostSteps,
            RuleWording wording,
            Meter meter) {
        Optional<RefutingSum> sum = SumSearch.refute(rules, wording.unknowns, meter);
        long budget = sum.isPresent() ? ExplainerTuning.BETTER_STEPS_BUDGET : ExplainerTuning.STEPS_BUDGET;
        List<ProofStep> steps = CaseSearch.refute(rules, wording.unknowns, mostSteps, budget, meter);
        List<Phrase> phrases = StepWording.of(steps, wording);
        if (steps.isEmpty() || isRoundabout(steps)) {
            sum = sum.or(() -> SumSearch.refute(widened.get(), wording.unknowns, meter));
            List<Phrase> ofSum = sum.filter(found -> !found.isOfClauses())
                    .map(found -> SumWording.of(found, wording))
                    .orElse(phrases);
            if (steps.isEmpty() || ofSum.size() < phrases.size()) phrases = ofSum;
        }
        boolean isReadable = !phrases.isEmpty() && phrases.size() <= mostSteps;
        return new Refutation(steps, sum, isReadable ? phrases : wording.list(rules));
    }

    /** Whether they move bounds again and again, or are many and split into cases. */
    private static boolean isRoundabout(List<ProofStep> steps) {
        List<Interval> bounds = ProofStep.conclusions(steps).stream()
                .filter(bound -> bound.unknown().isNumber())
                .toList();
        long variables = bounds.stream().map(Interval::unknown).distinct().count();
        return bounds.size() > BOUNDS_OF_A_NUMBER * variables
                || (steps.size() > ExplainerTuning.MOST_PLAIN_STEPS
                        && steps.stream().anyMatch(ProofStep::opensCase));
    }

    /** Whether it shows that the rules cannot all hold. */
    public boolean isFound() {
        return !steps.isEmpty() || sum.isPresent();
    }
}
