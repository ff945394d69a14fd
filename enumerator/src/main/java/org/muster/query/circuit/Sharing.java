package org.muster.query.circuit;

import static org.muster.enumerator.EnumeratorTuning.MOST_UNFOLDING_BITS;

import java.util.BitSet;
import java.util.function.Function;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.solver.work.Meter;

/** The derivations that a kernel uses more than once, and that a MUS must yet pay for only once. */
public final class Sharing {
    private final BitSet used = new BitSet();
    private final BitSet shared = new BitSet();

    public Sharing(Kernel kernel, Meter meter) {
        Derivations derivations = kernel.derivations();
        for (Part part : kernel.parts()) {
            for (int node : part.nodes()) use(node);
        }
        for (int node = used.length() - 1; node >= derivations.leaves(); node = used.previousSetBit(node - 1)) {
            meter.spend(2);
            use(derivations.first(node));
            use(derivations.second(node));
        }
    }

    private void use(int node) {
        (used.get(node) ? shared : used).set(node);
    }

    /** The kernel with sharing, unless that shares too much to be unfolded. */
    public static Kernel affordable(Function<Boolean, Kernel> bySharing, Meter meter) {
        Kernel kernel = bySharing.apply(true);
        Sharing sharing = new Sharing(kernel, meter);
        return (long) sharing.used.cardinality() * sharing.shared.cardinality() <= MOST_UNFOLDING_BITS
                ? kernel
                : bySharing.apply(false);
    }

    /** A node with the same sets as one of a {@link FamilyCircuit} on this kernel, in which sizes and weights add up. */
    public int unfold(Derivations nodes, int root, Meter meter) {
        if (root < 0 || shared.isEmpty()) return root;
        SetTable sets = new SetTable(meter);
        return new Unfolding(nodes, new SharedNodes(nodes, root, shared, sets, meter), sets, meter).of(root);
    }
}
