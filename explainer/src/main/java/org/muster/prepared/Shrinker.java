package org.muster.prepared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.LinearCores;
import org.muster.formula.subsets.MusExtractor;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.tuning.ExplainerTuning;

/** Makes a core minimal. Only the rules of the core are ever in doubt, however many the model has. */
public final class Shrinker {
    private final Prover ofHard;
    private final List<RuleClauses> denial;
    private final Meter meter;

    /** @param ofHard a prepared prover of the hard rules */
    public Shrinker(Prover ofHard, List<RuleClauses> denial, Meter meter) {
        this.ofHard = ofHard;
        this.denial = denial;
        this.meter = meter;
    }

    /** A MUS among the groups of a core, ascending. */
    public int[] groups(ModelOrCore.Core core) {
        List<RuleClauses> rules = softRules(core);
        int[] groups = new int[rules.size()];
        Arrays.setAll(groups, i -> rules.get(i).group);
        Arrays.sort(groups);
        return groups;
    }

    /**
     * Deletion on the kept prover loads the core again for each member, and an extractor copies the hard rules once.
     * The one that loads less does the work.
     */
    private List<RuleClauses> softRules(ModelOrCore.Core core) {
        List<RuleClauses> candidates = new ArrayList<>(core.rules());
        candidates.removeIf(rule -> !rule.isSoft());
        if (candidates.size() * RuleClauses.size(candidates) <= ExplainerTuning.START_OF_EXTRACTOR + ofHard.size()) {
            return byDeletion(candidates);
        }
        return byExtractor(candidates, ModelWithWishes.joined(ofHard.permanent(), denial), meter);
    }

    private List<RuleClauses> byDeletion(List<RuleClauses> candidates) {
        List<RuleClauses> critical = new ArrayList<>();
        while (!candidates.isEmpty()) {
            RuleClauses doubted = candidates.remove(candidates.size() - 1);
            List<RuleClauses> rest = ModelWithWishes.joined(denial, critical);
            rest.addAll(candidates);
            if (ofHard.solve(rest, meter) instanceof ModelOrCore.Core core)
                candidates.retainAll(new HashSet<>(core.rules()));
            else critical.add(doubted);
        }
        return critical;
    }

    /** A minimal set of the candidates that contradicts the fixed rules. */
    static List<RuleClauses> byExtractor(List<RuleClauses> candidates, List<RuleClauses> fixed, Meter meter) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (RuleClauses rule : fixed) rule.addTo(builder, GroupedCnf.HARD);
        for (int group = 0; group < candidates.size(); group++)
            candidates.get(group).addTo(builder, group);
        GroupedCnf formula = builder.build(candidates.size());
        int[] start = SortedInts.range(candidates.size());
        if (formula.hasSums() && start.length >= ExplainerTuning.FEWEST_RULES_TO_RELAX) {
            long budget = ExplainerTuning.RELAXATION_WORK_PER_SIZE * formula.size();
            start = LinearCores.within(formula, start, budget, meter).orElse(start);
        }
        return Arrays.stream(MusExtractor.shrink(formula, start, new BitSet(), meter))
                .mapToObj(candidates::get)
                .toList();
    }
}
