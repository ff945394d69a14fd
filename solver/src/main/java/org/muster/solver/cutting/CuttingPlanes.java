package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.CUTTING_FIRST_REDUCTION;
import static org.muster.solver.work.SolverTuning.CUTTING_REDUCTION_STEP;
import static org.muster.solver.work.SolverTuning.CUTTING_RESTART_INTERVAL;
import static org.muster.solver.work.SolverTuning.GREATEST_LEARNED_DEGREE;
import static org.muster.solver.work.SolverTuning.LOCAL_SEARCH_CHANCE;
import static org.muster.solver.work.SolverTuning.MODE_TURN_PER_SIZE;
import static org.muster.solver.work.SolverTuning.SIMPLEX_START_WORK_PER_SIZE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.LocalSearch;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * An incremental solver for inequalities that learns inequalities. It has three modes, which take turns. The local one looks
 * for a model by flips. The guided one solves the linear relaxation at each node, and so is branch and bound. The plain one does
 * without, and meets many times as many conflicts. The last two share what they learn.
 */
public final class CuttingPlanes {
    /** The ways to search. */
    public enum Mode {
        LOCAL,
        GUIDED,
        PLAIN
    }

    private final int variables;
    private final List<Mode> modes;
    private final Meter meter;
    private final List<Inequality> given = new ArrayList<>();
    private final Branching branching;
    private final SlackPropagation state;
    private final CutAnalysis analysis;
    private final AssumptionCores cores;
    private @Nullable LinearGuide guide;
    private final Contest contest;
    private final IntArrayList assumptions = new IntArrayList();
    private final boolean[] model;
    private long size;
    private @Nullable LocalSearch local;
    private boolean isLocalStarted;
    private boolean isPaused;
    private @Nullable SortedRow conflict;
    private long learned;
    private long restarts;
    private long nextRestart;
    /** In this call. A long search keeps ever more rows, and many short ones do not. */
    private long reductions;

    private long nextReduction = CUTTING_FIRST_REDUCTION;

    public CuttingPlanes(int variables, Meter meter) {
        this(variables, List.of(Mode.values()), GREATEST_LEARNED_DEGREE, meter);
    }

    /** For tests and benchmarks, which force each mode and each guard against overflow. */
    public CuttingPlanes(int variables, List<Mode> modes, long greatestDegree, Meter meter) {
        this.variables = variables;
        this.modes = modes;
        contest = new Contest(modes.stream()
                .mapToDouble(mode -> mode == Mode.LOCAL ? LOCAL_SEARCH_CHANCE : 1.0 / 2)
                .toArray());
        this.meter = meter;
        branching = new Branching(variables);
        state = new SlackPropagation(variables, branching, meter);
        analysis = new CutAnalysis(state, branching, greatestDegree, meter);
        cores = new AssumptionCores(state, meter);
        model = new boolean[variables];
    }

    public void add(Inequality inequality) {
        if (inequality.degree() <= 0) return;
        Inequality tight = inequality.tightened();
        given.add(tight);
        state.add(new SortedRow(tight, false));
        // The local search takes a unit from the trail.
        if (tight.size() != 1 || tight.degree() != 1) local = null;
        size += 1 + tight.size();
        isPaused = false;
    }

    /** Makes the next search start from an assignment, given by its true variables, instead of the last model. */
    public void startFrom(BitSet assignment) {
        for (int variable = 0; variable < variables; variable++) model[variable] = assignment.get(variable);
        meter.spend(variables / 2);
        isPaused = false;
    }

    /** Looks for a model in which the assumptions hold. After a pause, a call with the same ones goes on from there. */
    public Outcome solve(IntList assumed, long budget) {
        long end = meter.after(budget);
        if (!isPaused || !assumptions.equals(assumed)) {
            assumptions.clear();
            assumptions.addAll(assumed);
            contest.start(MODE_TURN_PER_SIZE * (size + 1));
            isPaused = false;
            isLocalStarted = false;
            reductions = 0;
            if (!startOver()) return Outcome.NONE;
        }
        Outcome outcome;
        do {
            long start = meter.spent();
            outcome = step(Math.min(meter.until(end), contest.left()));
            account(outcome, meter.spent() - start);
        } while (outcome == Outcome.PAUSED && !meter.reached(end));
        isPaused = outcome == Outcome.PAUSED;
        return outcome;
    }

    /** A new turn starts with a restart. A refutation in a turn of the local search was the work of the mode before it. */
    private void account(Outcome outcome, long work) {
        if (outcome == Outcome.PAUSED && contest.spend(work)) nextRestart = 0;
        if (outcome == Outcome.FOUND || (outcome == Outcome.NONE && mode() != Mode.LOCAL)) contest.win(work);
    }

    private Mode mode() {
        return modes.get(contest.active());
    }

    /** Builds level 0 anew. Returns false, with a core, if that fails. */
    private boolean startOver() {
        conflict = state.findFacts();
        for (int i = 0; i < assumptions.size() && conflict == null; i++) {
            int literal = assumptions.getInt(i);
            if (state.values[literal] == 0) state.assign(literal, null);
            if (state.values[literal] > 0) continue;
            cores.ofFalseAssumption(literal);
            return false;
        }
        if (conflict == null) conflict = state.propagate();
        if (conflict == null) state.skipAssigned();
        else cores.ofViolated(conflict);
        return conflict == null;
    }

    private Outcome step(long budget) {
        meter.spend(6);
        if (conflict == null) conflict = state.propagate();
        if (conflict != null) return learn(conflict);
        if (state.size == variables) return acceptTrail();
        if (learned >= nextReduction) return reduce();
        if (analysis.conflicts >= nextRestart) restart();
        if (mode() == Mode.LOCAL) return searchLocally(budget);
        if (mode() == Mode.GUIDED) return followGuide(budget);
        state.decide(branching.next(state.values));
        return Outcome.PAUSED;
    }

    private Outcome learn(SortedRow violated) {
        if (state.level() == 0) {
            analysis.conflicts++;
            cores.ofViolated(violated);
            return Outcome.NONE;
        }
        remember(analysis.learn(violated));
        conflict = state.examineLast();
        return Outcome.PAUSED;
    }

    private void remember(SortedRow row) {
        row.lastUse = analysis.conflicts;
        state.add(row);
        learned++;
    }

    /** Each turn starts with a restart, so the trail holds level 0 alone. */
    private Outcome searchLocally(long budget) {
        if (local == null) {
            local = LocalSearch.of(variables, given, meter);
            isLocalStarted = false;
        }
        if (!isLocalStarted) {
            local.assignment.copy(model);
            local.restart();
            for (int position = 0; position < state.size; position++) local.fix(state.trail[position]);
            isLocalStarted = true;
        }
        if (!local.run(budget)) return Outcome.PAUSED;
        for (int variable = 0; variable < variables; variable++) {
            model[variable] = local.assignment.isTrue(positive(variable));
            branching.setPhase(model[variable] ? positive(variable) : Literals.negative(variable));
        }
        meter.spend(variables / 2);
        return Outcome.FOUND;
    }

    /** The simplex starts from where a local search has got to, so a short one comes first. */
    private Outcome followGuide(long budget) {
        if (guide == null && local == null && modes.contains(Mode.LOCAL))
            return searchLocally(SIMPLEX_START_WORK_PER_SIZE * size);
        if (guide == null) guide = new LinearGuide(given, state, branching, local, meter);
        Outcome relaxation = guide.solve(budget);
        if (relaxation == Outcome.PAUSED) return relaxation;
        int literal = Literals.NONE;
        if (relaxation == Outcome.NONE) {
            conflict = guide.conflict();
            if (conflict != null && state.level() == 0) remember(conflict);
            if (conflict != null) return Outcome.PAUSED;
        } else {
            literal = guide.branch();
            if (literal == Literals.NONE && acceptRounded(guide)) return Outcome.FOUND;
        }
        state.decide(literal != Literals.NONE ? literal : branching.next(state.values));
        return Outcome.PAUSED;
    }

    private Outcome acceptTrail() {
        for (int variable = 0; variable < variables; variable++) model[variable] = state.values[positive(variable)] > 0;
        return Outcome.FOUND;
    }

    /** Whether the relaxation's solution is a model in exact arithmetic. */
    private boolean acceptRounded(LinearGuide solved) {
        for (int variable = 0; variable < variables; variable++) {
            int value = state.values[positive(variable)];
            model[variable] = value == 0 ? Literals.isPositive(solved.rounded(variable)) : value > 0;
            branching.setPhase(solved.rounded(variable));
        }
        meter.spend(variables + size / 2);
        return given.stream().allMatch(row -> row.holds(this::isTrue));
    }

    /** By Luby's sequence. */
    private void restart() {
        state.backtrack(0);
        long index = ++restarts;
        while (Long.bitCount(index + 1) != 1) index -= Long.highestOneBit(index) - 1;
        nextRestart = analysis.conflicts + CUTTING_RESTART_INTERVAL * ((index + 1) / 2);
    }

    /** Forgets the half of the learned rows that has been idle the longest. Each slows every assignment to its literals. */
    private Outcome reduce() {
        nextReduction = learned + CUTTING_FIRST_REDUCTION + CUTTING_REDUCTION_STEP * ++reductions;
        long[] uses = state.rows.stream()
                .filter(CuttingPlanes::isForgettable)
                .mapToLong(row -> row.lastUse)
                .sorted()
                .toArray();
        state.removeIf(row -> isForgettable(row) && row.lastUse < uses[uses.length / 2]);
        return startOver() ? Outcome.PAUSED : Outcome.NONE;
    }

    private static boolean isForgettable(SortedRow row) {
        return row.isLearned && row.literals.length > 2;
    }

    /** In the model that the last call found. */
    public boolean isTrue(int literal) {
        return model[variable(literal)] == Literals.isPositive(literal);
    }

    /** After a call that found no model: assumptions that cannot all hold. */
    public IntList core() {
        return cores.core;
    }

    public long conflicts() {
        return analysis.conflicts;
    }
}
