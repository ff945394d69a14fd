package org.muster.audit;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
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

    /** The first model that has a parent without one child also clears the other children that it lacks. */
    private void findFalseOptional(FeatureTree tree) {
        int[] suspects = alive.stream()
                .filter(variable -> variable < wished.variables())
                .map(variable -> wished.signed(positive(variable)))
                .filter(feature -> wished.rules().variables().integerOf(feature).isEmpty())
                .filter(feature -> tree.parent(feature) != 0 && !tree.isMandatory(feature))
                .toArray();
        Int2ObjectMap<IntList> byParent = new Int2ObjectOpenHashMap<>();
        for (int feature : suspects) {
            byParent.computeIfAbsent(tree.parent(feature), parent -> new IntArrayList())
                    .add(feature);
        }
        BitSet cleared = new BitSet();
        for (int feature : suspects) {
            if (wanted == 0 || cleared.get(feature)) continue;
            if (!(check(Fault.Kind.FALSE_OPTIONAL, feature) instanceof ModelOrCore.Model model)) continue;
            IntList siblings = byParent.remove(tree.parent(feature));
            if (siblings == null) continue;
            IntSet flipped = IntOpenHashSet.toSet(model.changes().intStream().map(literal -> variable(literal)));
            siblings.forEach(sibling -> {
                int literal = wished.literal(sibling);
                cleared.set(sibling, checker.prover().inBaseline(literal) == flipped.contains(variable(literal)));
            });
        }
    }
}
