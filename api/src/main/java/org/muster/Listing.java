package org.muster;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.query.SetSource;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.solver.work.Lookahead;

/**
 * Sets of groups, found only as they are asked for. For one thread at a time. Each set is delivered once, however many
 * iterators or streams ask; when none is left, {@link #status} says why.
 *
 * @param <G> the type of the groups
 */
public final class Listing<G> implements Iterable<List<G>>, AutoCloseable {
    private final Formula<G> formula;
    private final Run run;
    private final int[] positions;
    private final Runnable step = this::step;
    private final Lookahead<List<G>> remaining = new Lookahead<>(this::nextList);
    private @Nullable SetSource source;
    private int size = SetSource.END;

    Listing(Formula<G> formula, Run run, SetSource source) {
        this.formula = formula;
        this.run = run;
        this.source = source;
        positions = new int[source.room(formula.groups().size())];
    }

    @Override
    public Iterator<List<G>> iterator() {
        return remaining;
    }

    /** Closing the stream closes this listing. */
    public Stream<List<G>> stream() {
        return remaining.stream().onClose(this::close);
    }

    /**
     * Moves to the next set without allocating, for those who read millions. Use it instead of an iterator, not beside
     * one.
     *
     * @return whether there is one, to be read with {@link #size} and {@link #position}
     */
    public boolean advance() {
        size = SetSource.END;
        if (source != null) run.attempt(step);
        if (size != SetSource.END && ++run.listed == run.settings.limit) run.end(State.LIMIT_REACHED);
        if (run.state() != State.RUNNING) source = null;
        return size != SetSource.END;
    }

    /** The source is let go while it works, so that its memory is free by the time a full heap is reported. */
    private void step() {
        SetSource working = source;
        source = null;
        if (working != null) size = working.next(positions);
        source = working;
    }

    /** The number of groups in the set that {@link #advance} has moved to. */
    public int size() {
        if (size == SetSource.END) throw new NoSuchElementException("the listing stands on no set");
        return size;
    }

    /** Where a member of that set stands in {@link Formula#groups}. The positions ascend with the index. */
    public int position(int index) {
        return positions[Objects.checkIndex(index, size)];
    }

    private @Nullable List<G> nextList() {
        return advance() ? formula.groupsAt(positions, size) : null;
    }

    public Status status() {
        return Status.of(run);
    }

    /**
     * Whether each set so far is proven to be minimal. That holds but for one case: ordered repairs of a formula with sums are cut
     * short before any repair is proven. The best set so far then still repairs the formula, but might do so with fewer groups.
     */
    public boolean isProvenMinimal() {
        return !run.gaveUnproven;
    }

    /** Counters for people to read, once the listing has ended. Their names may change between releases. */
    public Map<String, Long> statistics() {
        return run.statistics();
    }

    /** Ends the search and frees its memory. */
    @Override
    public void close() {
        run.end(State.CANCELLED);
        source = null;
    }
}
