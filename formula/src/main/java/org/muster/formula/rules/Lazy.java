package org.muster.formula.rules;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made on first use. Threads that race may each make it, so it must be immutable. */
final class Lazy<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    T get() {
        T known = value;
        if (known == null) {
            known = maker.get();
            value = known;
        }
        return known;
    }
}
