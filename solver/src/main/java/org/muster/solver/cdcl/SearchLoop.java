package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.VIVIFICATION_DIVISOR;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** The CDCL loop: a ladder that takes the first step that is due, and leaves the step itself to its technique. */
final class SearchLoop {
    private static final int STEP_WORK = 6;

    private final Meter meter;
    private final Constraints constraints;
    private final Trail trail;
    private final Assumptions assumptions = new Assumptions();
    private final Marks marks = new Marks();
    private final Antecedents antecedents;
    private final Glue glue;
    private final Cores cores;
    private final Modes modes;
    private final Restarts restarts;
    private final Vivification vivification;
    /** The reading of the meter up to which the modes have been told of the work. */
    private long accounted;

    private long workSinceReduction;

    final Analysis analysis;
    final Reduction reduction;
    final IntArrayList core = new IntArrayList();
    long conflicts;

    SearchLoop(Constraints constraints, Intervals intervals, Meter meter) {
        this.constraints = constraints;
        this.meter = meter;
        trail = constraints.trail;
        antecedents = new Antecedents(trail, constraints.arena, constraints.weights);
        glue = new Glue(trail, constraints.arena, assumptions);
        analysis = new Analysis(constraints, glue, antecedents, marks, meter);
        cores = new Cores(trail, antecedents, marks, meter);
        modes = new Modes(constraints, intervals, meter);
        restarts = new Restarts(modes, intervals);
        reduction = new Reduction(constraints, intervals, meter);
        vivification = new Vivification(constraints, cores, meter);
    }

    void grow(int variables) {
        marks.grow(variables);
        antecedents.grow(variables);
        analysis.grow(variables);
    }

    Outcome solve(IntList assumed, long budget) {
        constraints.backtrack(assumptions.replace(assumed));
        core.clear();
        constraints.watches.defragment(meter);
        accounted = meter.spent();
        Outcome outcome = search(meter.after(budget));
        if (outcome == Outcome.PAUSED) account();
        else modes.onAnswer();
        return outcome;
    }

    /** It pauses only where nothing is left to propagate, and not before its first step, so every call gets on. */
    private Outcome search(long end) {
        for (boolean first = true; !constraints.contradictory; first = false) {
            meter.spend(STEP_WORK);
            int conflict = constraints.propagate();
            if (constraints.contradictory) break;
            if (conflict != Reasons.NONE) learn(conflict);
            else if (meter.reached(end) && !first) return Outcome.PAUSED;
            else if (restarts.isDue()) restart();
            else if (reduction.isDue()) reduce();
            else if (modes.isSwitchDue()) switchMode();
            else if (isAssumptionFalse()) return collectCore();
            else if (!decide() && constraints.accept()) return Outcome.FOUND;
        }
        return Outcome.NONE;
    }

    private void learn(int conflict) {
        conflicts++;
        constraints.backtrack(analysis.levelOf(conflict, constraints.conflictLiteral()));
        if (trail.level() == 0) {
            constraints.refute();
            trace(conflict, 0);
            return;
        }
        account();
        modes.onConflict();
        analysis.analyse(conflict, constraints.conflictLiteral(), modes.isLongSearch());
        constraints.logDerived(analysis.learned, analysis.size);
        restarts.onConflict(addLearned(analysis.learned, analysis.size, trace(conflict, analysis.size)));
    }

    /** Where there are labels, finds that of the clause of this size which was learned from a conflict. */
    private int trace(int conflict, int size) {
        ClauseLabels labels = constraints.labels;
        if (labels == null) return ClauseArena.NO_LABEL;
        labels.clearUnion();
        cores.reasonsBehind(conflict, constraints.conflictLiteral(), analysis.learned, size, labels::addReason);
        return labels.labelUnion();
    }

    /** Adds a clause that may be forgotten again, and returns its glue. */
    int addLearned(int[] literals, int size, int label) {
        int levels = glue.of(literals, 0, size);
        reduction.onLearned();
        constraints.phases.onLearned(literals, size);
        constraints.add(literals, size, levels, label, true);
        return levels;
    }

    private void account() {
        modes.addWork(meter.spent() - accounted);
        workSinceReduction += meter.spent() - accounted;
        accounted = meter.spent();
    }

    private void restart() {
        restarts.restarted();
        constraints.backtrack(constraints.order.reusableLevel(assumptions.levels()));
    }

    private void reduce() {
        // Vivification does not trace labels.
        if (modes.isLongSearch() && constraints.labels == null)
            vivification.run(workSinceReduction / VIVIFICATION_DIVISOR);
        reduction.reduce();
        workSinceReduction = 0;
        accounted = meter.spent();
    }

    private void switchMode() {
        constraints.backtrack(assumptions.levels());
        modes.switchOver();
        accounted = meter.spent();
    }

    private boolean isAssumptionFalse() {
        return trail.level() < assumptions.levels() && trail.isFalse(assumptions.above(trail.level()));
    }

    private Outcome collectCore() {
        int failed = assumptions.above(trail.level());
        cores.decisionsAgainst(failed, core);
        if (constraints.proof != null)
            constraints.proof.derive(core.intStream().map(Literals::not).toArray());
        ClauseLabels labels = constraints.labels;
        if (labels != null) {
            labels.clearUnion();
            cores.reasonsAgainst(failed, labels::addReason);
        }
        return Outcome.NONE;
    }

    /** Opens a level with the next assumption, or else a free choice. Returns false if nothing is left to decide. */
    private boolean decide() {
        if (trail.level() < assumptions.levels()) {
            trail.decide(assumptions.above(trail.level()));
            return true;
        }
        int variable = constraints.order.next();
        if (variable != VariableOrder.NONE) trail.decide(constraints.phases.of(variable));
        return variable != VariableOrder.NONE;
    }
}
