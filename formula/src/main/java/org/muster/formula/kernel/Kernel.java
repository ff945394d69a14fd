package org.muster.formula.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.muster.formula.Components;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * A formula reduced to independent parts, smallest first. Provided that its hard clauses are satisfiable, each of its
 * MUSes is one {@link Expansion} of one MUS of one part.
 */
public record Kernel(Derivations derivations, List<Part> parts) {
    private static final long AUTARKY_BUDGET = 2_000_000;
    private static final int MOST_ROUNDS = 4;

    public static Kernel ofSatisfiable(GroupedCnf formula) {
        return new Kernel(new Derivations(formula.groups()), List.of());
    }

    /** For unsatisfiable hard clauses: one part without groups, whose one MUS is empty. */
    public static Kernel ofContradiction(GroupedCnf formula, Meter meter) {
        GroupedCnf.Builder contradiction = new GroupedCnf.Builder(meter);
        contradiction.add(GroupedCnf.HARD, new int[0]);
        return new Kernel(new Derivations(formula.groups()), List.of(new Part(contradiction.build(0), new int[0])));
    }

    /** The formula as it is, in one part. */
    public static Kernel whole(GroupedCnf formula) {
        return new Kernel(
                new Derivations(formula.groups()), List.of(new Part(formula, SortedInts.range(formula.groups()))));
    }

    /**
     * With {@code sharing}, one group may take part in several of the kernel's. That reduces more and keeps counts, but
     * sizes no longer add up.
     */
    public static Kernel of(GroupedCnf formula, boolean sharing, Meter meter) {
        Derivations derivations = new Derivations(formula.groups());
        Part part = new Part(formula, SortedInts.range(formula.groups()));
        long end = meter.after(AUTARKY_BUDGET);
        for (int round = 1; ; round++) {
            part = Reducer.reduce(part, derivations, sharing, meter);
            if (round == MOST_ROUNDS) break;
            BitSet lean = LeanKernel.clauses(part.formula(), meter.until(end), meter);
            if (lean.cardinality() == part.formula().clauses().length) break;
            part = new Part(part.formula().keeping(lean::get, meter), part.nodes());
        }
        return new Kernel(derivations, split(part, meter));
    }

    private static List<Part> split(Part whole, Meter meter) {
        GroupedCnf formula = whole.formula();
        List<Part> parts = new ArrayList<>();
        for (int[] clauses : Components.of(formula, meter)) {
            int[] groups = Components.groupsOf(formula, clauses);
            if (groups.length == 0) continue;
            GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
            for (int clause : clauses) {
                int owner = formula.owner(clause);
                builder.add(
                        owner == GroupedCnf.HARD ? owner : Arrays.binarySearch(groups, owner),
                        formula.clauses()[clause]);
            }
            parts.add(new Part(
                    builder.build(groups.length),
                    Arrays.stream(groups).map(group -> whole.nodes()[group]).toArray()));
        }
        parts.sort(Comparator.comparingLong(part -> part.formula().size()));
        return List.copyOf(parts);
    }
}
