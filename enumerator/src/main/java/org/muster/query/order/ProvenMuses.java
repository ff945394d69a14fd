package org.muster.query.order;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.CheapestFirst;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.run.Run;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** {@link ImplicitHittingSets} for each part of a kernel without sharing. The part with the lowest bound is the one worked on. */
final class ProvenMuses {
    final CheapestFirst found;

    private final Run run;
    private final FamilyCircuit circuit;
    private final PriorityQueue<OpenPart> open = new PriorityQueue<>(Comparator.comparing(part -> part.bound));

    private static final class OpenPart {
        final Part part;
        BigInteger bound = BigInteger.ZERO;

        @Nullable
        ImplicitHittingSets hittingSets;

        OpenPart(Part part) {
            this.part = part;
        }
    }

    ProvenMuses(Run run, Kernel kernel, IntToLongFunction weights) {
        this.run = run;
        circuit = new FamilyCircuit(kernel.derivations().copy(run.meter), run.filter, run.meter);
        found = new CheapestFirst(circuit.nodes(), weights, run.meter);
        for (Part part : kernel.parts()) {
            if (circuit.mayPass(part)) open.add(new OpenPart(part));
        }
    }

    /** Takes in a MUS of the user's groups, which may be found again. */
    void add(int[] mus) {
        found.add(circuit.all(Family.of(SortedInts.range(mus.length)), mus));
    }

    /** No MUS that is still to be found costs less. Null if there is none. */
    @Nullable
    BigInteger lowerBound() {
        return open.isEmpty() ? null : open.element().bound;
    }

    void step() {
        OpenPart lowest = open.element();
        if (lowest.hittingSets == null) lowest.hittingSets = hittingSetsOf(lowest.part);
        Outcome outcome = lowest.hittingSets.step(run.settings.quantum);
        if (outcome == Outcome.FOUND) add(lowest.part, lowest.hittingSets.mus());
        open.remove();
        lowest.bound = lowest.hittingSets.lowerBound().add(commonCost(lowest.part));
        if (outcome != Outcome.NONE) open.add(lowest);
    }

    private void add(Part part, int[] mus) {
        int[] members = IntStream.concat(Arrays.stream(mus), common(part)).toArray();
        found.add(circuit.wanted(Family.of(members), part.nodes()));
    }

    /** The places of the nodes that each MUS of a part has beside its groups. */
    private static IntStream common(Part part) {
        return IntStream.range(part.formula().groups(), part.nodes().length);
    }

    private BigInteger commonCost(Part part) {
        return common(part)
                .mapToObj(place -> found.cost(circuit.narrowed(part.nodes()[place])))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private ImplicitHittingSets hittingSetsOf(Part part) {
        BigInteger[] costs = Arrays.stream(part.nodes())
                .mapToObj(node -> found.cost(circuit.narrowed(node)))
                .toArray(BigInteger[]::new);
        return new ImplicitHittingSets(part.formula(), circuit.filterOn(part), costs, run.meter);
    }
}
