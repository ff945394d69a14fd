package org.muster;

import java.util.Map;
import java.util.OptionalInt;
import org.muster.run.Run;

/**
 * An answer, and how far it can be relied on.
 *
 * @param <T> the kind of answer
 */
public final class Result<T> {
    private final T value;
    private final Status status;
    private final Map<String, Long> statistics;
    private final OptionalInt lowerBound;

    Result(T value, Status status, Map<String, Long> statistics) {
        this(value, status, statistics, OptionalInt.empty());
    }

    private Result(T value, Status status, Map<String, Long> statistics, OptionalInt lowerBound) {
        this.lowerBound = lowerBound;
        this.value = value;
        this.status = status;
        this.statistics = statistics;
    }

    static <T> Result<T> of(Run run, T value) {
        return new Result<>(value, Status.of(run), run.statistics());
    }

    Result<T> withLowerBound(int size) {
        return new Result<>(value, status, statistics, OptionalInt.of(size));
    }

    /** Unless the status is complete, this speaks only of what was found: see {@link #orElseThrow}. */
    public T value() {
        return value;
    }

    /**
     * The value of a search that has finished, for callers who have no use for a part of an answer.
     *
     * @throws IllegalStateException unless the status {@linkplain Status#isComplete is complete}, so also at the limit
     */
    public T orElseThrow() {
        if (!status.isComplete()) throw new IllegalStateException("the search did not finish: " + status);
        return value;
    }

    public Status status() {
        return status;
    }

    /** For {@link Muster#smallest}, a proven size below which there is no MUS. Other questions have none. */
    public OptionalInt lowerBound() {
        return lowerBound;
    }

    /** Counters for people to read. Their names may change between releases. */
    public Map<String, Long> statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return value + " (" + status + ")";
    }
}
