package org.muster.schedule;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.muster.family.Family;
import org.muster.formula.kernel.Part;

/** MUSes of one part of a kernel. No other batch of the search has any of them. */
public record Batch(Part part, Family family) {
    /** What the group of a node of the family stands for, in the kernel's derivations. */
    public int derivation(int node) {
        return part.nodes()[family.group(node)];
    }

    /** The derivations of one MUS, chosen by saying at each node whether to go on without its group. */
    public int[] follow(IntPredicate skips) {
        IntArrayList members = new IntArrayList();
        int node = family.root();
        while (node != Family.END) {
            if (skips.test(node)) {
                node = family.low(node);
            } else {
                members.add(derivation(node));
                node = family.high(node);
            }
        }
        return members.toIntArray();
    }
}
