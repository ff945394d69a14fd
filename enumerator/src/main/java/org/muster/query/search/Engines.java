package org.muster.query.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.Circuit;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.schedule.Batch;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;
import org.muster.schedule.Scheduler;
import org.muster.schedule.Strategy;

/** The engines at work on those parts of a kernel that matter to the required group, and a circuit for their batches. */
public final class Engines {
    public final Circuit circuit;
    public final Scheduler scheduler;

    public Engines(Run run, Kernel kernel, boolean counting) {
        Settings settings = run.settings;
        circuit = new Circuit(kernel.derivations().copy(run.meter), settings.required, run.meter);
        List<Part> parts = new ArrayList<>();
        Seeking seeking = new Seeking();
        for (Part part : kernel.parts()) {
            int[] holders = circuit.holders(part.nodes());
            if (settings.required < 0 || holders.length > 0) parts.add(part);
            // Beyond the formula's groups stand the nodes that are in every MUS.
            if (holders.length > 0
                    && holders[holders.length - 1] < part.formula().groups())
                seeking.groups.put(part.formula(), holders);
        }
        Run runner = settings.isPortfolio() && !seeking.groups.isEmpty() ? joinedBy(seeking, run) : run;
        scheduler = runner.schedule(new Kernel(kernel.derivations(), parts), counting);
    }

    private static Run joinedBy(Strategy strategy, Run run) {
        Settings settings = run.settings.copy();
        settings.strategies =
                Stream.concat(settings.strategies.stream(), Stream.of(strategy)).toList();
        return run.branch(run.problem, settings);
    }

    private static final class Seeking implements Strategy {
        final IdentityHashMap<GroupedCnf, int[]> groups = new IdentityHashMap<>();

        @Override
        public String name() {
            return "seeker";
        }

        @Override
        public int headStart() {
            return 1;
        }

        @Override
        public boolean suits(GroupedCnf formula) {
            return groups.containsKey(formula);
        }

        @Override
        public Function<Context, Finder> factory() {
            return context -> new Seeker(context, Objects.requireNonNull(groups.get(context.formula())));
        }
    }

    /** The node of the circuit for the wanted MUSes of a batch. */
    public int add(Batch batch) {
        return circuit.wanted(batch.family(), batch.part().nodes());
    }
}
