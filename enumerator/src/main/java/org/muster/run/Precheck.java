package org.muster.run;

import static org.muster.enumerator.EnumeratorTuning.HARDENING_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.PRECHECK_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.PRECHECK_WORK_PER_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.engine.StandardEngine;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.formula.subsets.LinearCores;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.Satisfiability;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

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

    private final class Component {
        final Part part;
        private @Nullable Outcome outcome;
        private @Nullable MusExtractor extractor;
        private boolean isRelaxed;
        private int @Nullable [] linearCore;

        Component(Part part) {
            this.part = part;
        }

        Outcome outcome() {
            long budget = PRECHECK_QUANTA * run.settings.quantum
                    + PRECHECK_WORK_PER_SIZE * part.formula().size();
            if (outcome == null && part.formula().hasSums()) outcome = glanceAndRelax();
            if (outcome == null) outcome = Satisfiability.of(part.formula(), budget, run.meter);
            return outcome;
        }

        /** Null if neither a few descents nor the linear relaxation decide. */
        private @Nullable Outcome glanceAndRelax() {
            Outcome glance = Satisfiability.of(
                    part.formula(),
                    FormulaTuning.COUNTING_TURN_PER_SIZE * part.formula().size(),
                    run.meter);
            if (glance != Outcome.PAUSED) return glance;
            linearCore = linearCore(allGroups());
            isRelaxed = true;
            return linearCore != null ? Outcome.NONE : null;
        }

        private int @Nullable [] linearCore(int[] groups) {
            return LinearCores.within(part.formula(), groups, LinearCores.budgetFor(part.formula()), run.meter)
                    .orElse(null);
        }

        private int[] allGroups() {
            return SortedInts.range(part.formula().groups());
        }

        boolean hardClausesFail() {
            return part.formula().clauseCount(GroupedCnf.HARD) > 0
                    && outcome() != Outcome.FOUND
                    && Satisfiability.hardClausesFail(part.formula(), run.meter);
        }

        /** Where the linear relaxation fails, it prefers a MUS that a sum refutes, as that is a reason which one can read. */
        int[] mus() {
            int[] mus = shrink(linearCore != null ? linearCore : allGroups());
            if (part.formula().hasSums() && !isRelaxed && linearCore(mus) == null) {
                int[] other = linearCore(allGroups());
                if (other != null && Arrays.equals(other, shrink(other))) return usersGroups(other);
            }
            return usersGroups(mus);
        }

        private int[] shrink(int[] groups) {
            extractor = new MusExtractor(part.formula(), run.meter);
            return extractor.shrink(groups, new BitSet());
        }

        Optional<int[]> core() {
            return extractor == null ? Optional.empty() : Optional.of(usersGroups(extractor.core()));
        }

        private int[] usersGroups(int[] groups) {
            return Arrays.stream(groups).map(group -> part.nodes()[group]).toArray();
        }
    }

    private Precheck(Run run, boolean thorough) {
        this.run = run;
        this.thorough = thorough;
        formula = run.cnf();
        for (Part part : Part.of(formula).components(run.meter)) components.add(new Component(part));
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
            refuted = open().filter(component ->
                            Satisfiability.of(component.part.formula(), Meter.UNLIMITED, run.meter) == Outcome.NONE)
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
