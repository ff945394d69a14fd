package org.muster.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.muster.solver.Query.Kind;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.SortedInts;

/**
 * What to look for in a program, and when to give up. Immutable: each method returns a changed copy.
 *
 * <p>If the program has minimize statements, a plain search lists ever cheaper answer sets, and the last is optimal once
 * the search is complete. A search for all optimal, minimal or projected answer sets ranges over the optimal ones alone;
 * cut short before the optimum is proven, it delivers the cheapest answer set that it has seen.
 */
public final class Search {
    /** How the optimum is approached. */
    public enum Strategy {
        /** The other two share the work. This is the default. */
        BOTH,
        /** From below: each set of costs that cannot all be avoided raises a lower bound. */
        CORES,
        /** From above: each answer set must be cheaper than the last. */
        IMPROVING
    }

    /** Who tells whether a candidate is minimal, where a program has head cycles. The answer sets are the same. */
    public enum Check {
        /** Local search and our own solver first, and Sat4j for what they leave. This is the default. */
        QUICK,
        /** Sat4j alone. */
        SAT4J
    }

    private final Query query;

    private Search(Query query) {
        this.query = query;
    }

    /** A search for all answer sets or, if the program has minimize statements, for ever cheaper ones. */
    public static Search of(Program program) {
        return new Search(new Query(Objects.requireNonNull(program)));
    }

    /**
     * Keeps the answer sets that are subset-minimal on these atoms, among those that meet the assumptions. Of answer
     * sets that agree on all these atoms, one is listed. Replaces a projection.
     */
    public Search minimalOn(int... atoms) {
        return listing(Kind.MINIMAL, indices(atoms));
    }

    /**
     * As {@link #minimalOn}, for the atoms to which unconditional {@code #heuristic} statements give a positive level
     * and no positive sign, as {@code [1,false]} does; or for the named atoms if there is none.
     */
    public Search minimal() {
        return listing(Kind.MINIMAL, query.program.ground.targets());
    }

    /** Of answer sets that agree on all these atoms, lists one. Replaces {@link #minimalOn}. */
    public Search projectedOn(int... atoms) {
        return listing(Kind.PROJECTED, indices(atoms));
    }

    /** As {@link #projectedOn}, for the atoms of the {@code #project} statements, or the named atoms if there is none. */
    public Search projected() {
        return listing(Kind.PROJECTED, query.program.projection);
    }

    /** Lists the optimal answer sets and no others. Without minimize statements, all are optimal. */
    public Search allOptimal() {
        return query.kind == Kind.PLAIN ? listing(Kind.OPTIMAL, query.atoms) : this;
    }

    private Search listing(Kind kind, int[] atoms) {
        Query changed = query.copy();
        changed.kind = kind;
        changed.atoms = atoms;
        return new Search(changed);
    }

    private int[] indices(int[] atoms) {
        int[] indices = SortedInts.of(Rule.atoms(atoms));
        for (int index : indices) Program.requireAtom(index, query.program.ground.atoms());
        return indices;
    }

    /** Keeps the answer sets that hold each atom {@code a} given here, and no atom given as {@code -a}. */
    public Search assuming(int... literals) {
        Query changed = query.copy();
        changed.assumptions = Arrays.stream(literals).map(Rule::literal).toArray();
        for (int literal : changed.assumptions) {
            Program.requireAtom(Literals.variable(literal), query.program.ground.atoms());
        }
        return new Search(changed);
    }

    public Search strategy(Strategy strategy) {
        Query changed = query.copy();
        changed.strategy = Objects.requireNonNull(strategy);
        return new Search(changed);
    }

    public Search check(Check check) {
        Query changed = query.copy();
        changed.check = Objects.requireNonNull(check);
        return new Search(changed);
    }

    Search simplifyingAfter(long workPerLiteral) {
        Query changed = query.copy();
        changed.workBeforeSimplifying = workPerLiteral;
        return new Search(changed);
    }

    /** Stops after this many answer sets, at least one. */
    public Search limit(long count) {
        if (count < 1) throw new IllegalArgumentException("the limit must be at least 1, not " + count);
        Query changed = query.copy();
        changed.limit = count;
        return new Search(changed);
    }

    /** Stops this long after {@link #answerSets}, {@link #brave} or {@link #cautious} was called. */
    public Search timeout(Duration time) {
        if (time.isNegative()) throw new IllegalArgumentException("the timeout is negative: " + time);
        Query changed = query.copy();
        changed.timeout = time;
        return new Search(changed);
    }

    /** Stops once the condition holds, which is polled often. Interrupting the searching thread does the same. */
    public Search cancelWhen(BooleanSupplier condition) {
        Query changed = query.copy();
        changed.cancelled = Objects.requireNonNull(condition);
        return new Search(changed);
    }

    /** Starts a lazy search: all work is done on the thread that asks for the next answer set. */
    public AnswerSets answerSets() {
        return new AnswerSets(query);
    }

    /**
     * Finds the named atoms that hold in some answer set. With {@code #project} statements, only their atoms and facts
     * are considered. A limit does not apply.
     *
     * @throws IllegalStateException if this search is for minimal or projected answer sets
     */
    public Consequences brave() {
        return consequences(true);
    }

    /**
     * Finds the named atoms that hold in every answer set, among those that {@link #brave} considers.
     *
     * @throws IllegalStateException if this search is for minimal or projected answer sets
     */
    public Consequences cautious() {
        return consequences(false);
    }

    private Consequences consequences(boolean brave) {
        if (query.kind == Kind.MINIMAL || query.kind == Kind.PROJECTED) {
            throw new IllegalStateException("consequences are of all answer sets, not of minimal or projected ones");
        }
        Query changed = query.copy();
        changed.atoms = query.program.namedInProjection();
        return new ConsequenceSearch(changed, brave).find();
    }
}
