package org.muster.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.muster.family.Family;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;

/**
 * One part of a kernel, with all that the threads share in searching it.
 *
 * @param hint groups that are likely to be a MUS, or empty
 */
record Task(GroupedCnf formula, int[] hint, Ledger ledger, List<Factory> factories) {
    record Factory(EngineType type, Function<Context, RunningEngine> build) {}

    /** The delivery takes each batch with an estimate of its MUSes. */
    static Task of(Part part, Derivations derivations, BitSet hint, Plan plan, ObjDoubleConsumer<Batch> delivery) {
        double[] weights = Arrays.stream(part.nodes())
                .mapToDouble(
                        node -> Math.min(Family.HUGE, derivations.weight(node).doubleValue()))
                .toArray();
        Ledger ledger = new Ledger(
                weights, part.formula().groups(), (family, muses) -> delivery.accept(new Batch(part, family), muses));
        List<Factory> factories = plan.engines().stream()
                .filter(type -> plan.engines().size() == 1 || type.suits(part.formula()))
                .map(type -> new Factory(type, type.factory()))
                .toList();
        return new Task(part.formula(), part.groupsAmong(hint), ledger, factories);
    }
}
