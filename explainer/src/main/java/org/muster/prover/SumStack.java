package org.muster.prover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.muster.solver.linear.Inequality;

/** Sums that leave in the reverse order of their coming, each known by its height, and where each literal occurs. */
final class SumStack {
    /** By literal, the sums that hold it. */
    final Occurrences occurrences;

    private final List<Inequality> sums = new ArrayList<>();
    private final IntArrayList owners = new IntArrayList();

    SumStack(Occurrences occurrences) {
        this.occurrences = occurrences;
    }

    SumStack copy() {
        SumStack copy = new SumStack(occurrences.copy());
        copy.sums.addAll(sums);
        copy.owners.addAll(owners);
        return copy;
    }

    int push(Inequality sum, int owner) {
        for (int literal : sum.literals()) occurrences.push(literal, sums.size());
        sums.add(sum);
        owners.add(owner);
        return sums.size() - 1;
    }

    /** Removes the sums of the owners from this one on, which are the last. */
    void popOwners(int first) {
        while (!owners.isEmpty() && owners.topInt() >= first) {
            owners.popInt();
            for (int literal : sums.remove(sums.size() - 1).literals()) occurrences.sizes[literal]--;
        }
    }

    Inequality get(int sum) {
        return sums.get(sum);
    }

    int owner(int sum) {
        return owners.getInt(sum);
    }

    int size() {
        return sums.size();
    }
}
