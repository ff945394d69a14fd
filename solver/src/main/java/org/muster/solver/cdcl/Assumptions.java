package org.muster.solver.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The assumptions of a call. Number {@code i} owns level {@code i + 1}, which stays empty if it is true already. */
final class Assumptions {
    private final IntArrayList literals = new IntArrayList();

    /** Takes those of the next call. Returns how many levels stay valid: all, if nothing has changed. */
    int replace(IntList next) {
        int[] source = next instanceof IntArrayList list ? list.elements() : next.toIntArray();
        int shared = Arrays.mismatch(literals.elements(), 0, literals.size(), source, 0, next.size());
        if (shared < 0) return Integer.MAX_VALUE;
        literals.size(shared);
        literals.addElements(shared, source, shared, next.size() - shared);
        return shared;
    }

    int levels() {
        return literals.size();
    }

    int above(int level) {
        return literals.getInt(level);
    }
}
