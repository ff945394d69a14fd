package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Meter;

/** Clauses, weight constraints and propagators, kept in step with the trail as it grows and shrinks. */
final class Constraints {
    private static final int[] NO_LITERALS = {};

    final Trail trail = new Trail();
    final ClauseArena arena = new ClauseArena();
    final Watches watches = new Watches();
    final WeightConstraints weights = new WeightConstraints(trail);
    final VariableOrder order = new VariableOrder(trail);
    final Phases phases = new Phases();

    private final Meter meter;
    private final UnitPropagation clauses = new UnitPropagation(trail, arena, watches);
    private Propagator[] propagators = {};
    private int pendingConflict = Reasons.NONE;

    /** Whether there is no model, whatever is assumed. */
    boolean contradictory;

    /** With labels, facts last for one call only, and so unit clauses are kept in the arena. */
    @Nullable
    ClauseLabels labels;

    @Nullable
    ProofLog proof;

    Constraints(Meter meter) {
        this.meter = meter;
    }

    void grow(int variables) {
        trail.grow(variables);
        watches.grow(variables);
        order.grow(variables);
        phases.grow(variables);
    }

    void addPropagator(Propagator propagator) {
        backtrack(0);
        propagators = Arrays.copyOf(propagators, propagators.length + 1);
        propagators[propagators.length - 1] = propagator;
    }

    boolean areOnlyClauses() {
        return weights.isEmpty() && propagators.length == 0;
    }

    /**
     * Adds a clause under any assignment, and backjumps to where it would have propagated. If it is violated and there
     * is no such place, it becomes the next conflict in a search, and otherwise its last level is undone.
     *
     * @param glue that of a learned clause, or {@link ClauseArena#PERMANENT}
     */
    void add(int[] literals, int size, int glue, int label, boolean inSearch) {
        if (size == 0) {
            refute();
        } else if (size == 1) {
            backtrack(0);
            trail.assign(literals[0], labels == null ? Reasons.NONE : arena.add(literals, 1, glue, label));
        } else {
            ClauseBuffer.moveBestWatchesFirst(literals, size, trail);
            boolean inWatches = size == 2 && label == ClauseArena.NO_LABEL;
            int reason = inWatches ? Reasons.ofBinary(literals[1]) : arena.add(literals, size, glue, label);
            if (inWatches) watches.watchBinary(literals[0], literals[1]);
            else watches.watchPair(literals[0], literals[1], reason);
            if (trail.isFalse(literals[1])) imply(literals[0], trail.levelOf(literals[1]), reason, inSearch);
        }
    }

    private void imply(int literal, int level, int reason, boolean inSearch) {
        if (trail.values[literal] == 0 || trail.levelOf(literal) > level) {
            backtrack(level);
            trail.assign(literal, reason);
        } else if (trail.isFalse(literal) && inSearch) {
            pendingConflict = reason;
            clauses.conflictLiteral = literal;
        } else if (trail.isFalse(literal)) {
            backtrack(level - 1);
        }
    }

    /** Propagates everything to its fixpoint, or returns a conflict. */
    int propagate() {
        while (pendingConflict == Reasons.NONE && !contradictory) {
            int conflict = propagateWithoutPropagators();
            if (conflict != Reasons.NONE || !consultPropagators()) return conflict;
        }
        int conflict = pendingConflict;
        pendingConflict = Reasons.NONE;
        return conflict;
    }

    int propagateWithoutPropagators() {
        while (true) {
            int conflict = clauses.propagate(meter);
            if (conflict != Reasons.NONE || weights.isEmpty()) return conflict;
            int size = trail.size;
            conflict = weights.propagate();
            meter.spend(weights.takeWork());
            if (conflict != Reasons.NONE || trail.size == size) return conflict;
        }
    }

    /** Returns false if the facts contradict each other. */
    boolean propagateFacts() {
        backtrack(0);
        if (!contradictory && propagateWithoutPropagators() != Reasons.NONE) refute();
        return !contradictory;
    }

    void refute() {
        contradictory = true;
        logDerived(NO_LITERALS, 0);
    }

    void logDerived(int[] literals, int size) {
        if (proof != null) proof.derive(literals, 0, size);
    }

    /** With a binary conflict, whose reason holds one literal, the other one. */
    int conflictLiteral() {
        return clauses.conflictLiteral;
    }

    private boolean consultPropagators() {
        for (Propagator propagator : propagators) {
            if (propagator.propagate()) return true;
        }
        return false;
    }

    /** Whether every propagator accepts the full assignment. */
    boolean accept() {
        for (Propagator propagator : propagators) {
            if (!propagator.accept()) return false;
        }
        return true;
    }

    void backtrack(int level) {
        if (level >= trail.level()) return;
        for (int i = trail.endOf(level); i < trail.size; i++) {
            phases.save(trail.literals[i]);
            order.release(variable(trail.literals[i]));
        }
        cancelProbe(level);
    }

    void forgetFacts() {
        backtrack(0);
        trail.demoteFacts();
        backtrack(0);
        contradictory = false;
        pendingConflict = Reasons.NONE;
    }

    /** Needs level 0. Keeps only the learned clauses of the arena that have no eliminated variable. */
    void dropClauses(BitSet eliminated) {
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            boolean stays = arena.isLearned(clause);
            for (int i = 0; stays && i < arena.size(clause); i++)
                stays = !eliminated.get(variable(arena.literal(clause, i)));
            if (!stays) arena.delete(clause);
        }
        for (int i = 0; i < trail.size; i++) trail.reasons[variable(trail.literals[i])] = Reasons.NONE;
        watches.clear();
        arena.compact(trail, watches, meter);
        order.retire(eliminated);
    }

    void assertUnits() {
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (arena.size(clause) == 1 && !arena.isSuspended(clause)) imply(arena.literal(clause, 0), 0, clause, true);
        }
    }

    /** Undoes levels of which the order and the phases have seen nothing. */
    void cancelProbe(int level) {
        if (level >= trail.level()) return;
        weights.retractFrom(trail.endOf(level));
        trail.backtrack(level);
        clauses.backtracked();
        for (Propagator propagator : propagators) propagator.backtracked();
    }
}
