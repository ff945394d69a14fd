package org.muster.audit;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.muster.formula.rules.FeatureTree;
import org.muster.formula.rules.RuleSet;
import org.muster.prepared.ModelWithWishes;
import org.muster.prepared.Shrinker;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;

/** Seeks the faults of a model. Each is a claim that the model implies, and is found by refuting its denial. */
public final class FaultSearch {
    private final ModelWithWishes wished;
    private final Prover ofHard;
    private final long limit;
    private final Consumer<Fault> listener;
    private long found;

    /**
     * @param limit the most faults that are wanted: the first ones
     * @param listener gets them on the asking thread, by kind and then in the order of the model
     */
    public FaultSearch(ModelWithWishes wished, long limit, Consumer<Fault> listener) {
        this.wished = wished;
        this.limit = limit;
        this.listener = listener;
        // Where all rules are hard the two provers are one, and this one must not come to hold the wishes.
        ofHard = wished.proverOfHardRules().copy();
    }

    /** Unless the model is void, its prover then holds the wishes. */
    public void run(SharedWork work) {
        ModelOrCore answer = wished.solve(List.of());
        if (answer instanceof ModelOrCore.Core core) {
            add(new Fault(Fault.Kind.VOID, 0, wished.shrink(core, List.of())));
            return;
        }
        wished.holdWishes((ModelOrCore.Model) answer);
        BitSet alive = findDead();
        wished.rules().tree().ifPresent(tree -> findFalseOptional(tree, alive));
        findRedundant(work);
    }

    private boolean wantsMore() {
        return found < limit;
    }

    private void add(Fault fault) {
        if (!wantsMore()) return;
        found++;
        listener.accept(fault);
    }

    private ModelOrCore check(Fault.Kind kind, int feature) {
        List<RuleClauses> denial = Denials.of(kind, feature, wished, wished.meter());
        ModelOrCore answer = wished.prover().solve(denial, wished.meter());
        if (answer instanceof ModelOrCore.Core core)
            add(new Fault(kind, feature, new Shrinker(ofHard, denial, wished.meter()).groups(core)));
        return answer;
    }

    /** Returns the variables that are alive. */
    private BitSet findDead() {
        Prover prover = wished.prover();
        BitSet alive = new BitSet();
        for (int variable = 0; wantsMore() && variable < wished.variables(); variable++) {
            if (prover.inBaseline(positive(variable))) alive.set(variable);
            int feature = wished.signed(positive(variable));
            if (alive.get(variable)
                    || wished.rules().variables().integerOf(feature).isPresent()) continue;
            if (check(Fault.Kind.DEAD, feature) instanceof ModelOrCore.Model model) {
                model.changes().forEach(literal -> {
                    if (isPositive(literal)) alive.set(variable(literal));
                });
            }
        }
        return alive;
    }

    private void findFalseOptional(FeatureTree tree, BitSet alive) {
        for (int variable = 0; wantsMore() && variable < wished.variables(); variable++) {
            int feature = wished.signed(positive(variable));
            if (alive.get(variable) && tree.parent(feature) != 0 && !tree.isMandatory(feature)) {
                check(Fault.Kind.FALSE_OPTIONAL, feature);
            }
        }
    }

    /** The constraints are checked in an order of their own. So under a limit they come in batches that double. */
    private void findRedundant(SharedWork work) {
        RuleSet rules = wished.rules();
        List<RuleClauses> constraints = wished.prover().permanent().stream()
                .filter(rule -> rule.isSoft() && rules.isConstraint(rule.rule) && !rules.isWish(rule.rule))
                .toList();
        for (int from = 0; wantsMore() && from < constraints.size(); ) {
            int count = (int) Math.min(constraints.size() - from, Math.max(from, limit));
            RedundancySearch search = new RedundancySearch(wished, ofHard, constraints.subList(from, from + count));
            try {
                search.run(work);
            } finally {
                search.faults().forEach(this::add);
            }
            from += count;
        }
    }
}
