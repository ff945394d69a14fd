package org.muster.audit;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.BitSet;
import java.util.function.Consumer;
import org.muster.formula.rules.FeatureTree;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.ModelOrCore;

/** Seeks the dead features, and then the false-optional ones. Each model that it meets proves many features alive. */
final class FeatureSearch {
    private final ModelWithWishes wished;
    private final FaultChecker checker;
    private final Consumer<Fault> listener;
    private final BitSet alive = new BitSet();
    /** How many more faults are wanted. */
    private long wanted;

    FeatureSearch(FaultChecker checker, long limit, Consumer<Fault> listener) {
        wished = checker.wished();
        wanted = limit;
        this.checker = checker;
        this.listener = listener;
    }

    void run() {
        findDead();
        wished.rules().tree().ifPresent(this::findFalseOptional);
    }

    private ModelOrCore check(Fault.Kind kind, int feature) {
        return checker.check(kind, feature, fault -> {
            wanted--;
            listener.accept(fault);
        });
    }

    private void findDead() {
        for (int variable = 0; wanted > 0 && variable < wished.variables(); variable++) {
            if (checker.prover().inBaseline(positive(variable))) alive.set(variable);
            int feature = wished.signed(positive(variable));
            if (alive.get(variable)
                    || wished.rules().variables().integerOf(feature).isPresent()) continue;
            if (check(Fault.Kind.DEAD, feature) instanceof ModelOrCore.Model model) {
                model.changes().forEach(literal -> {
                    if (isPositive(literal)) alive.set(variable(literal));
                });
            }
        }
    }

    private void findFalseOptional(FeatureTree tree) {
        for (int variable = 0; wanted > 0 && variable < wished.variables(); variable++) {
            int feature = wished.signed(positive(variable));
            if (alive.get(variable) && tree.parent(feature) != 0 && !tree.isMandatory(feature)) {
                check(Fault.Kind.FALSE_OPTIONAL, feature);
            }
        }
    }
}
