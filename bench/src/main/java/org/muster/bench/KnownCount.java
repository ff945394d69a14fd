package org.muster.bench;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.muster.engine.diagram.DiagramEngine;
import org.muster.estimate.Estimator;
import org.muster.estimate.Evidence;
import org.muster.estimate.Figures;
import org.muster.formula.GroupedCnf;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.query.Tallies;
import org.muster.run.Problem;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.run.State;
import org.muster.schedule.Context;
import org.muster.schedule.EngineType;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Meter;

/** A formula that has been counted, on which to try the estimator. */
record KnownCount(String name, Problem problem, BigInteger count) {
    private static final Duration TIME_TO_COUNT = Duration.ofMinutes(1);

    /** No base may hold more than one in so many of the MUSes. */
    private static final BigInteger BASE_RATIO = BigInteger.valueOf(101);

    /** One estimate. Its figures are fractions of the true count. */
    record Trial(String formula, boolean isGiven, double found, double atLeast, double low, double value, double high) {
        boolean holds() {
            return low <= 1 && 1 <= high;
        }
    }

    static KnownCount of(String name, GroupedCnf cnf) {
        Problem problem = new Problem(meter -> cnf, cnf.clauses().length, group -> 1);
        Settings settings = new Settings();
        settings.timeout = TIME_TO_COUNT;
        Run run = new Run(problem, settings);
        BigInteger count = new Tallies(run).count();
        if (run.state() != State.COMPLETE)
            throw new IllegalArgumentException(name + " has no MUS, or could not be counted in a minute");
        return new KnownCount(name, problem, count);
    }

    static KnownCount read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return of(
                    file.getFileName().toString(),
                    DimacsReader.read(in, file.toString().endsWith(".wcnf"))
                            .asRules()
                            .rules()
                            .normalised(Meter.unstoppable())
                            .cnf());
        }
    }

    Trial estimate(long seed, Duration limit) {
        Settings settings = new Settings();
        settings.engines = List.of(new TinyParts());
        settings.seed = seed;
        settings.timeout = limit;
        long earliest = System.nanoTime() + limit.toNanos() / 5;
        Evidence evidence = new Estimator(
                        new Run(problem, settings),
                        base -> base.multiply(BASE_RATIO).compareTo(count) <= 0,
                        figures -> figures.isPrecise() || (figures.doubt() == null && System.nanoTime() - earliest > 0))
                .count();
        Figures figures = evidence.figures();
        System.err.println(name + " seed " + seed + ": " + count + " " + figures);
        return new Trial(
                name,
                figures.doubt() == null,
                fraction(evidence.found()),
                fraction(figures.atLeast()),
                fraction(figures.low()),
                fraction(figures.value()),
                fraction(figures.high()));
    }

    private double fraction(BigInteger figure) {
        return new BigDecimal(figure)
                .divide(new BigDecimal(count), MathContext.DECIMAL64)
                .doubleValue();
    }

    /** Most kernels have a part of a group or two beside the large one, which would otherwise take half of the time. */
    private static final class TinyParts implements EngineType {
        @Override
        public String name() {
            return "diagram";
        }

        @Override
        public int headStart() {
            return 0;
        }

        @Override
        public boolean suits(GroupedCnf formula) {
            return formula.groups() <= 4;
        }

        @Override
        public Function<Context, RunningEngine> factory() {
            return DiagramEngine.sharingOneSweep();
        }
    }
}
