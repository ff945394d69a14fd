package org.muster.solver.asp;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenCustomHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The minimal models that have been delivered without a blocking clause, each by its true targets. */
final class KnownModels {
    private final Set<int[]> models = new ObjectLinkedOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final LongOpenHashSet fingerprints = new LongOpenHashSet();

    /** The fingerprint of a model is the sum of those of its true targets. */
    static long fingerprint(int target) {
        return HashCommon.murmurHash3(target + 1L);
    }

    /** Takes the true targets, ascending, and returns whether they are new. */
    boolean add(IntList model) {
        int[] targets = model.toIntArray();
        long fingerprint = 0;
        for (int target : targets) fingerprint += fingerprint(target);
        fingerprints.add(fingerprint);
        return models.add(targets);
    }

    /** Hands over all models, oldest first, and forgets them. */
    void drainTo(Consumer<IntArrayList> consumer) {
        for (int[] model : models) consumer.accept(IntArrayList.wrap(model));
        models.clear();
        fingerprints.clear();
    }

    /** Wrong once in 2^64, so it may spare work but must decide nothing. */
    boolean probablyHas(long fingerprint) {
        return fingerprints.contains(fingerprint);
    }
}
