package org.muster.run;

import static org.muster.enumerator.EnumeratorTuning.HARDENING_QUANTA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.engine.StandardEngine;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * The first SAT calls on a formula, one for each component. They settle the cases that the engines need not know of, may
 * give a MUS at once, and are all that a satisfiable component ever costs.
 */
public final class Precheck {

    private final Run run;
    private final GroupedCnf formula;
    private final boolean thorough;
    private final List<Component> components = new ArrayList<>();
    private final boolean hardClausesFail;
    private int[] firstMus = {};

    private Precheck(Run run, boolean thorough) {
        this.run = run;
        this.thorough = thorough;
        formula = run.cnf();
        for (Part part : Part.of(formula).components(run.meter)) components.add(Component.of(part, run));
        hardClausesFail = components.stream().anyMatch(Component::hardClausesFail);
    }

    /** Decides the formula, however long that takes. */
    public static Precheck thorough(Run run) {
        return new Precheck(run, true);
    }

    /** For an ordered search, which starts from the first MUS. One that may not pass the filter is not worth a long wait. */
    public static Precheck forStartingMus(Run run) {
        return new Precheck(run, run.filter.passesAll());
    }

    /** Leaves a hard formula undecided, as one of its parts may well be easy. */
    public static Precheck quick(Run run) {
        return new Precheck(run, false);
    }

    /** A MUS, ascending, if the formula was found unsatisfiable. */
    public Optional<int[]> mus() {
        if (hardClausesFail) return Optional.of(new int[0]);
        Optional<Component> refuted = components.stream()
                .filter(component -> component.outcome() == Outcome.NONE)
                .findFirst();
        if (refuted.isEmpty() && thorough) {
            refuted = open().filter(component -> component.decide(Meter.UNLIMITED) == Outcome.NONE)
                    .findFirst();
        }
        Optional<int[]> mus = refuted.map(Component::mus);
        mus.ifPresent(groups -> firstMus = groups);
        return mus;
    }

    /** As {@link #mus}, if it passes the filter of the run. */
    public int @Nullable [] wantedMus() {
        return mus().filter(run.filter::passes).orElse(null);
    }

    /** What {@link #mus} has given, or empty. The engines start from it. */
    public int[] firstMus() {
        return firstMus;
    }

    /** After {@link #mus} was cut short: the least unsatisfiable set that it had come to, ascending, if any. */
    public Optional<int[]> core() {
        return components.stream()
                .flatMap(component -> component.core().stream())
                .findFirst();
    }

    private Stream<Component> open() {
        return components.stream().filter(component -> component.outcome() != Outcome.FOUND);
    }

    /** For {@code sharing} see {@link Kernel#of}. */
    public Kernel kernel(boolean sharing) {
        if (hardClausesFail) return Kernel.ofContradiction(formula, run.meter);
        List<Part> parts = open().map(component -> component.part).toList();
        if (parts.isEmpty()) return Kernel.ofSatisfiable(formula);
        return reduces() ? Kernel.of(formula.groups(), parts, sharing, run.meter) : Kernel.whole(formula);
    }

    /** Often far smaller, but only for those who read the engines' batches: see {@link Part#nodes}. */
    public Kernel hardenedKernel(boolean sharing) {
        Kernel kernel = kernel(sharing);
        if (hardClausesFail || !reduces()) return kernel;
        return kernel.hardened(sharing, firstMus, HARDENING_QUANTA * run.settings.quantum, run.meter);
    }

    /** The MUSes that one MUS of a kernel stands for are as alike as can be. */
    private boolean reduces() {
        return run.settings.kernel && !run.settings.engines.contains(StandardEngine.DIVERSE);
    }
}
