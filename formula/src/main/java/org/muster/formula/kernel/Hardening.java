package org.muster.formula.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CriticalGroups;
import org.muster.formula.subsets.Satisfiability;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Makes the groups that are in every MUS of a part hard, and takes the kernel again. What comes of that may have such
 * groups of its own, or be satisfiable.
 */
final class Hardening {
    private final Kernel kernel;
    private final boolean sharing;
    private final BitSet hint;
    private final long budget;
    private final Meter meter;
    private final Deque<Part> open;

    /** The part that must hold the MUS of the hint, and so needs no refutation. */
    private final @Nullable Part refuted;

    private final List<Part> done = new ArrayList<>();

    Hardening(Kernel kernel, boolean sharing, BitSet hint, long budget, Meter meter) {
        this.kernel = kernel;
        this.sharing = sharing;
        this.hint = hint;
        this.budget = budget;
        this.meter = meter;
        open = new ArrayDeque<>(kernel.parts());
        List<Part> hinted =
                open.stream().filter(part -> part.groupsAmong(hint).length > 0).toList();
        refuted = hinted.size() == 1 ? hinted.get(0) : null;
    }

    List<Part> parts() {
        while (!open.isEmpty()) examine(open.remove());
        return done;
    }

    private void examine(Part part) {
        GroupedCnf formula = part.formula();
        Outcome outcome = part.equals(refuted) ? Outcome.NONE : Satisfiability.of(formula, budget, meter);
        if (outcome == Outcome.FOUND) return;
        BitSet necessary = new BitSet();
        if (outcome == Outcome.NONE && formula.groups() > 1)
            necessary = CriticalGroups.inEveryMus(formula, candidates(part), budget, meter);
        if (necessary.isEmpty()) done.add(part);
        else harden(part, necessary);
    }

    private BitSet candidates(Part part) {
        BitSet groups = new BitSet();
        for (int group : part.groupsAmong(hint)) groups.set(group);
        if (groups.isEmpty()) groups.set(0, part.formula().groups());
        return groups;
    }

    private void harden(Part part, BitSet necessary) {
        int[] nodes = part.nodes();
        int[] common = joined(IntStream.range(0, nodes.length)
                .filter(i -> necessary.get(i) || i >= part.formula().groups())
                .map(i -> nodes[i])
                .toArray());
        boolean holdsHint =
                part.equals(refuted) && Arrays.stream(part.groupsAmong(hint)).allMatch(necessary::get);
        GroupedCnf formula =
                holdsHint ? null : HardClauses.simplify(part.formula().hardened(necessary::get, meter), meter);
        if (formula == null || Satisfiability.hardClausesFail(formula, meter)) {
            done.add(Part.contradiction(meter).with(common));
            return;
        }
        for (Part smaller : Kernel.reduce(new Part(formula, nodes), kernel.derivations(), sharing, meter))
            open.add(smaller.with(common));
    }

    /** One node for all of weight 1, which an expansion passes once, and one for the others. */
    private int[] joined(int[] nodes) {
        Derivations derivations = kernel.derivations();
        return IntStream.concat(
                        Arrays.stream(nodes).filter(derivations::isUnique).reduce(derivations::both).stream(),
                        Arrays.stream(nodes)
                                .filter(node -> !derivations.isUnique(node))
                                .reduce(derivations::both)
                                .stream())
                .toArray();
    }
}
