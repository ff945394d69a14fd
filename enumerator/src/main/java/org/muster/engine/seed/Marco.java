package org.muster.engine.seed;

import org.muster.schedule.Context;

/** MARCO (Liffiton, Previti, Malik and Marques-Silva 2016): every seed is maximal in the whole formula. */
public final class Marco extends SeedShrink {
    public Marco(Context context) {
        super(context);
    }
}
