package org.muster.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The named atoms that hold in some answer set, or in all. Immutable. If the program has minimize statements, only its
 * optimal answer sets count.
 */
public final class Consequences {
    private final Program program;
    private final BitSet proven;
    private final BitSet undecided;
    private final List<Long> costs;
    private final boolean satisfiable;
    private final AnswerSets.Status status;
    private final Map<String, Long> statistics;

    Consequences(Program program, BitSet proven, BitSet undecided, boolean satisfiable, ProgramRun run) {
        this.program = program;
        this.proven = proven;
        this.undecided = undecided;
        this.satisfiable = satisfiable;
        costs = run.optimum();
        status = run.status();
        statistics = run.statistics();
    }

    /** Those that are proven to be consequences, in the program's order. None, if there is no answer set. */
    public List<String> names() {
        return program.names.of(proven);
    }

    /** Those that may be consequences too. None, unless the search was cut short. */
    public List<String> undecided() {
        return program.names.of(undecided);
    }

    /** Whether an answer set was found. */
    public boolean isSatisfiable() {
        return satisfiable;
    }

    /** The costs of the optimal answer sets, as in {@link AnswerSet#costs}; empty unless they were proven optimal. */
    public List<Long> optimum() {
        return costs;
    }

    /** {@code COMPLETE}, or why the search was cut short. */
    public AnswerSets.Status status() {
        return status;
    }

    /** Counters for people to read. Their names may change between releases. */
    public Map<String, Long> statistics() {
        return statistics;
    }

    /** The proven names, as in {@link AnswerSet#toBytes}. */
    public byte[] toBytes() {
        return program.names.bytesOf(proven);
    }

    /** The proven names, separated by spaces. */
    @Override
    public String toString() {
        return String.join(" ", names());
    }
}
