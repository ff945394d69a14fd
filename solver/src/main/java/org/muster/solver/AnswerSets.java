package org.muster.solver;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.solver.Query.Kind;
import org.muster.solver.asp.AllModels;
import org.muster.solver.asp.Enumeration;
import org.muster.solver.asp.Generator;
import org.muster.solver.asp.NearbyModels;
import org.muster.solver.work.Lookahead;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** A search under way, for one thread. Each answer set is delivered once, however many iterators or streams ask. */
public final class AnswerSets implements Iterable<AnswerSet>, AutoCloseable {
    /** Why no more answer sets come. */
    public enum Status {
        /** More may come. */
        RUNNING,
        /** All were delivered, which is none if the program is unsatisfiable. */
        COMPLETE,
        LIMIT_REACHED,
        TIMED_OUT,
        /** By the condition, an interrupt or {@link AnswerSets#close}. */
        CANCELLED,
        OUT_OF_MEMORY
    }

    private final Query query;
    private final ProgramRun run;
    private final Lookahead<AnswerSet> remaining = new Lookahead<>(this::findNext);
    private @Nullable Enumeration models;
    private @Nullable BitSet found;
    private long delivered;

    AnswerSets(Query query) {
        this.query = query;
        run = new ProgramRun(query);
    }

    @Override
    public Iterator<AnswerSet> iterator() {
        return remaining;
    }

    /** Closing the stream closes this search. */
    public Stream<AnswerSet> stream() {
        return remaining.stream().onClose(this::close);
    }

    public Status status() {
        return run.status();
    }

    /** The least costs, as in {@link AnswerSet#costs}, once they are proven; until then, and without costs, empty. */
    public List<Long> optimum() {
        return run.optimum();
    }

    /** Counters for people to read, once the search has ended. Their names may change between releases. */
    public Map<String, Long> statistics() {
        return run.statistics();
    }

    @Override
    public void close() {
        end(Status.CANCELLED);
    }

    private @Nullable AnswerSet findNext() {
        if (status() != Status.RUNNING) return null;
        if (!run.attempt(this::advance)) {
            // If it was cut short on the way to the first optimal answer set, the best so far stands in.
            found = delivered == 0 ? run.best() : null;
            end(Status.COMPLETE);
        }
        if (found == null) return null;
        if (++delivered == query.limit) end(Status.LIMIT_REACHED);
        return new AnswerSet(query.program, found);
    }

    private boolean advance() {
        if (query.kind == Kind.PLAIN && query.program.hasCosts()) {
            found = run.improve() ? run.best() : null;
        } else {
            if (models == null) models = enumerate();
            found = models.next(Meter.UNLIMITED) == Outcome.FOUND
                    ? run.generator().trueAtoms()
                    : null;
        }
        return found != null;
    }

    private Enumeration enumerate() {
        Generator generator = run.optimal();
        int[] variables = generator.variablesOf(query.atoms);
        return switch (query.kind) {
            case MINIMAL -> new NearbyModels(generator.solver(), variables, run.meter);
            case PROJECTED -> new AllModels(generator.solver(), variables, run.meter);
            case PLAIN, OPTIMAL ->
                new AllModels(generator.solver(), SortedInts.range(generator.variables()), run.meter);
        };
    }

    private void end(Status reason) {
        models = null;
        run.end(reason);
    }
}
