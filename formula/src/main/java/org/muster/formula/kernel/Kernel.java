package org.muster.formula.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.BlockedClauses;
import org.muster.solver.work.Meter;

/**
 * A formula reduced to independent parts, smallest first. Provided that its hard clauses are satisfiable, each of its
 * MUSes is one {@link Expansion} of one MUS of one part.
 */
public record Kernel(Derivations derivations, List<Part> parts) {

    public Kernel {
        parts = parts.stream()
                .sorted(Comparator.comparingLong(part -> part.formula().size()))
                .toList();
    }

    public static Kernel ofSatisfiable(GroupedCnf formula) {
        return new Kernel(new Derivations(formula.groups()), List.of());
    }

    /** For unsatisfiable hard clauses: one part without groups, whose one MUS is empty. */
    public static Kernel ofContradiction(GroupedCnf formula, Meter meter) {
        return new Kernel(new Derivations(formula.groups()), List.of(Part.contradiction(meter)));
    }

    /** The formula as it is, in one part. */
    public static Kernel whole(GroupedCnf formula) {
        return new Kernel(new Derivations(formula.groups()), List.of(Part.of(formula)));
    }

    /**
     * With {@code sharing}, one group may take part in several of the kernel's. That reduces more and keeps counts, but
     * sizes no longer add up.
     */
    public static Kernel of(GroupedCnf formula, boolean sharing, Meter meter) {
        return of(formula.groups(), List.of(Part.of(formula)), sharing, meter);
    }

    /** As the other, for those components of a formula with so many groups that may be unsatisfiable. */
    public static Kernel of(int groups, List<Part> components, boolean sharing, Meter meter) {
        Derivations derivations = new Derivations(groups);
        List<Part> parts = new ArrayList<>();
        for (Part component : components) parts.addAll(reduce(component, derivations, sharing, meter));
        return new Kernel(derivations, parts);
    }

    static List<Part> reduce(Part whole, Derivations derivations, boolean sharing, Meter meter) {
        Part part = whole.formula().hidesCount() ? whole : reduced(whole, derivations, sharing, meter);
        List<Part> parts = part.components(meter);
        parts.removeIf(component -> component.formula().groups() == 0);
        return parts;
    }

    private static Part reduced(Part whole, Derivations derivations, boolean sharing, Meter meter) {
        Part part = Reducer.reduce(whole, derivations, sharing, meter);
        long autarkyBudget = FormulaTuning.AUTARKY_BUDGET;
        for (long size = Long.MAX_VALUE; part.formula().size() < size - size / FormulaTuning.REDUCTION_GAIN_DIVISOR; ) {
            size = part.formula().size();
            GroupedCnf formula = BlockedClauses.removeFrom(HardClauses.simplify(part.formula(), meter), meter);
            long end = meter.after(autarkyBudget);
            BitSet lean = LeanKernel.clauses(formula, autarkyBudget, meter);
            autarkyBudget = meter.until(end);
            part = Reducer.reduce(
                    new Part(formula.keeping(lean::get, meter), part.nodes()), derivations, sharing, meter);
        }
        return part;
    }

    /**
     * A kernel with the same MUSes in which the groups that are in every MUS of a part are hard, as far as SAT calls
     * within the budget find them, and from which satisfiable parts are gone. It extends the derivations.
     *
     * @param mus one of the user's formula, which narrows the search, or empty
     */
    public Kernel hardened(boolean sharing, int[] mus, long budget, Meter meter) {
        return new Kernel(derivations, new Hardening(this, sharing, nodesWithin(mus), budget, meter).parts());
    }

    /** The nodes that stand for some subset of these groups of the user's. */
    public BitSet nodesWithin(int[] groups) {
        BitSet nodes = new BitSet();
        for (int group : groups) nodes.set(group);
        for (int node = derivations.leaves(); node < derivations.size(); node++) {
            boolean first = nodes.get(derivations.first(node));
            boolean second = nodes.get(derivations.second(node));
            if (derivations.isEither(node) ? first || second : first && second) nodes.set(node);
        }
        return nodes;
    }
}
