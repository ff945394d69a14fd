package org.muster.solver;

import static org.muster.solver.work.SolverTuning.SHORTCUT_WORK;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.muster.solver.AnswerSets.Status;
import org.muster.solver.Search.Check;
import org.muster.solver.Search.Strategy;
import org.muster.solver.asp.CostSum;
import org.muster.solver.asp.Generator;
import org.muster.solver.asp.GroundProgram;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.asp.Optimisation;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.StopSignal;
import org.muster.solver.work.Stopped;

/** What every question to a program has: a generator, the way to the optimum, and an ending. */
final class ProgramRun {
    final Meter meter;

    private final Query query;
    private final StopSignal signal;
    private final Map<String, Long> statistics = new LinkedHashMap<>();
    private @Nullable Generator generator;
    private @Nullable Optimisation optimisation;
    private @Nullable BitSet best;
    private List<Long> optimum = List.of();
    private Status status = Status.RUNNING;

    ProgramRun(Query query) {
        this.query = query;
        signal = new StopSignal(query.timeout, query.cancelled);
        meter = new Meter(signal);
    }

    /** Takes a step of the search. If that is cut short, the run ends and the answer is false. */
    boolean attempt(BooleanSupplier step) {
        try {
            return step.getAsBoolean();
        } catch (Stopped e) {
            end(signal.timedOut() ? Status.TIMED_OUT : Status.CANCELLED);
        } catch (OutOfMemoryError e) {
            generator = null;
            end(Status.OUT_OF_MEMORY);
        }
        return false;
    }

    /** The assumptions hold for the whole run, so they join the program as constraints. */
    Generator generator() {
        if (generator != null) return generator;
        GroundProgram ground = query.program.ground;
        List<GroundRule> rules = new ArrayList<>(ground.rules());
        for (int literal : query.assumptions) rules.add(GroundRule.constraint(Literals.not(literal)));
        generator = new Generator(
                new GroundProgram(ground.atoms(), rules, ground.shown(), ground.targets()),
                query.check == Check.SAT4J ? 0 : SHORTCUT_WORK,
                meter);
        generator.simplifyIfHard(askedAtoms(), query.workBeforeSimplifying);
        return generator;
    }

    /** Those that the question lists on, or that have a cost. */
    private int[] askedAtoms() {
        IntArrayList atoms = new IntArrayList(query.atoms);
        for (CostSum sum : query.program.objectives) {
            for (int literal : sum.literals()) atoms.add(Literals.variable(literal));
        }
        return atoms.toIntArray();
    }

    /** Finds a cheaper answer set. Once there is none, the generator is left with the optimal ones. */
    boolean improve() {
        if (optimisation == null) {
            optimisation = new Optimisation(
                    generator(),
                    query.program.objectives,
                    query.strategy != Strategy.IMPROVING,
                    query.strategy != Strategy.CORES,
                    meter);
        }
        BitSet better = optimisation.improve();
        if (better != null) best = better;
        else if (best != null) optimum = query.program.costsOf(best);
        return better != null;
    }

    /** The generator, once its models are the optimal answer sets. */
    Generator optimal() {
        boolean improving = query.program.hasCosts();
        while (improving) improving = improve();
        return generator();
    }

    /** The atoms of the cheapest answer set that {@link #improve} has found. */
    @Nullable
    BitSet best() {
        return best;
    }

    List<Long> optimum() {
        return optimum;
    }

    Status status() {
        return status;
    }

    Map<String, Long> statistics() {
        return Collections.unmodifiableMap(statistics);
    }

    /** Only the first reason counts. */
    void end(Status reason) {
        if (status != Status.RUNNING) return;
        status = reason;
        if (generator != null) generator.report(statistics::put);
        generator = null;
        optimisation = null;
    }
}
