package org.muster.query.search;

import static org.muster.enumerator.EnumeratorTuning.CHEAP_ENGINE_DELAY_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.FILTERED_COUNTING_PROMISE;
import static org.muster.enumerator.EnumeratorTuning.FILTERED_LISTING_PROMISE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.run.GroupFilter;
import org.muster.schedule.Context;
import org.muster.schedule.EngineType;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Outcome;

/**
 * An engine for just the MUSes that hold one of some groups, which the others may never come across. It is MARCO with
 * seeds that are satisfiable without the group. Once it has them all it ends the search, whatever other MUSes there are.
 */
final class FilteredMarco implements RunningEngine {
    private final Context context;
    private final IntArrayList groups;
    private Selection seeds;
    private Refuter refuter;
    private @Nullable IntArrayList seed;

    private FilteredMarco(Context context, int[] groups) {
        this.context = context;
        this.groups = new IntArrayList(groups);
        startGroup();
    }

    /** It suits the parts in which some MUSes pass the circuit's filter, and others may not. */
    static EngineType on(List<Part> parts, FamilyCircuit circuit) {
        Map<GroupedCnf, int[]> wanted = new HashMap<>();
        for (Part part : parts) {
            int[] holders = circuit.holders(part.nodes());
            // Beyond the formula's groups stand the nodes that are in every MUS.
            if (holders[holders.length - 1] < part.formula().groups()) wanted.put(part.formula(), holders);
        }
        return new ForParts(wanted);
    }

    private record ForParts(Map<GroupedCnf, int[]> wanted) implements EngineType {
        @Override
        public String name() {
            return "filtered marco";
        }

        @Override
        public int headStart() {
            return CHEAP_ENGINE_DELAY_QUANTA;
        }

        @Override
        public boolean suits(GroupedCnf formula) {
            return wanted.containsKey(formula);
        }

        @Override
        public Function<Context, RunningEngine> factory() {
            return context -> new FilteredMarco(context, Objects.requireNonNull(wanted.get(context.formula())));
        }
    }

    @Override
    public double step(long budget) {
        if (seed == null) {
            Outcome outcome = seeds.solver.solve(IntList.of(), budget);
            if (outcome != Outcome.FOUND) return outcome == Outcome.NONE ? finishGroup() : 0;
            seed = seeds.selected(seeds.solver.trail()::isTrue);
        }
        IntArrayList tested = seed;
        Outcome outcome = refuter.test(tested, budget);
        if (outcome != Outcome.PAUSED) seed = null;
        if (outcome != Outcome.NONE) return 0;
        int[] mus = refuter.shrink(tested);
        seeds.exclude(mus);
        return context.ledger().claim(mus);
    }

    private void startGroup() {
        GroupedCnf formula = context.formula();
        seeds = new Selection(formula, new GroupFilter(groups.topInt()), context.meter());
        refuter = new Refuter(formula, seeds, group -> 1, context.meter());
        for (int group = 0; group < formula.groups(); group++) {
            context.meter().spend(10);
            seeds.solver.prefer(seeds.selects(group), 1);
        }
    }

    private double finishGroup() {
        groups.popInt();
        if (groups.isEmpty()) context.ledger().complete();
        else startGroup();
        return 0;
    }

    /** Other engines earn their share with MUSes that the filter may then drop. This one gets as much without earning it. */
    @Override
    public double promise() {
        return context.plan().counting() ? FILTERED_COUNTING_PROMISE : FILTERED_LISTING_PROMISE;
    }
}
