package org.muster.query.repair;

import static org.muster.formula.kernel.Derivations.NONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.muster.family.Family;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.Circuit;
import org.muster.run.Precheck;
import org.muster.run.Run;

/**
 * All repairs, a product at a time. A repair is one MCS of each part of the kernel, expanded through the dual of the
 * derivations. The parts take turns, and whatever is new in one is multiplied by all that is known of the others.
 */
public final class RepairFamilies {
    /** While listing, what the SAT calls find is worth something even if neither way ever ends. */
    private static final int LISTING_SHARE = 3;

    private final Run run;
    private final List<Part> parts;
    private final Circuit circuit;
    private final int share;

    /** By part: the node for its MCSes so far. */
    private final int[] known;

    private final Deque<Turn> turns = new ArrayDeque<>();
    private final boolean isPossible;
    private int begun;
    private int latestPart;
    private int latest = NONE;
    private BigInteger count = BigInteger.ONE;

    private record Turn(int part, boolean holdsRequired, PartRepairs repairs) {}

    public RepairFamilies(Run run, boolean counting) {
        this.run = run;
        share = counting ? 1 : LISTING_SHARE;
        Kernel kernel = Precheck.quick(run).kernel(false);
        parts = kernel.parts();
        circuit = new Circuit(kernel.derivations().dual(run.meter), run.settings.required, run.meter);
        known = new int[parts.size()];
        Arrays.fill(known, NONE);
        isPossible =
                run.settings.required < 0 || parts.stream().anyMatch(part -> circuit.holders(part.nodes()).length > 0);
    }

    public Derivations nodes() {
        return circuit.nodes();
    }

    /** Finds more repairs, if there are any. The one repair of a satisfiable formula is empty. */
    public boolean advance() {
        if (begun == 0) return isPossible && findFirst();
        if (turns.size() == 1 && parts.size() == 1) circuit.clear();
        while (!turns.isEmpty()) {
            Turn turn = turns.remove();
            boolean found = step(turn);
            if (!turn.repairs().isOver()) turns.add(turn);
            if (found) return true;
        }
        return false;
    }

    private boolean findFirst() {
        for (int part = 0; part < parts.size(); part++) {
            Turn turn = begin(part);
            while (!step(turn)) {
                if (turn.repairs().isOver()) return false;
            }
            turns.add(turn);
        }
        begun = 1;
        return true;
    }

    private Turn begin(int index) {
        Part part = parts.get(index);
        int[] holders = circuit.holders(part.nodes());
        int required = holders.length == 0 ? -1 : holders[0];
        return new Turn(
                index,
                required >= 0,
                new PartRepairs(run, part.formula(), required, group -> priority(part.nodes()[group]), share));
    }

    /** The groups with the most ways to break them are kept last, so that early MCSes stand for many repairs. */
    private int priority(int node) {
        return Math.max(1, Long.SIZE - nodes().weight(node).bitLength());
    }

    private boolean step(Turn turn) {
        Family family = turn.repairs().step();
        if (family == null) return false;
        int[] derivations = parts.get(turn.part()).nodes();
        int node = turn.holdsRequired() ? circuit.wanted(family, derivations) : circuit.all(family, derivations);
        if (node == NONE) return false;
        latestPart = turn.part();
        latest = node;
        BigInteger before = known[latestPart] == NONE ? BigInteger.ONE : nodes().weight(known[latestPart]);
        if (parts.size() == 1) {
            count = begun == 0 ? nodes().weight(node) : count.add(nodes().weight(node));
            return true;
        }
        known[latestPart] = nodes().either(node, known[latestPart]);
        run.meter.spend(10 + count.bitLength() / 16);
        count = count.divide(before).multiply(nodes().weight(known[latestPart]));
        return true;
    }

    /** Nodes whose product is the repairs that the last advance found. They are valid until the next. */
    public int[] factors() {
        run.meter.spend(known.length);
        int[] factors = known.clone();
        if (factors.length > 0) factors[latestPart] = latest;
        return factors;
    }

    /** After an advance: the repairs found so far. */
    public BigInteger count() {
        return count;
    }
}
