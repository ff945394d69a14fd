package org.muster.query.repair;

import static org.muster.formula.kernel.Derivations.NONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.run.Precheck;
import org.muster.run.Run;

/**
 * All repairs, a family at a time. A repair is one MCS of each part of the kernel, expanded through the dual of the
 * derivations. The parts take turns, and whatever is new in one is multiplied by all that is known of the others.
 */
public final class RepairFamilies {
    private final Run run;
    private final boolean counting;
    private final List<Part> parts;
    private final FamilyCircuit circuit;

    /** By part: the node for its repairs so far, as long as they are needed. */
    private final int[] known;

    private final Deque<Turn> turns = new ArrayDeque<>();
    private boolean hasBegun;
    private int latestPart;
    private int latest = NONE;
    private BigInteger count = BigInteger.ONE;

    private record Turn(int part, PartRepairs repairs) {}

    public RepairFamilies(Run run, boolean counting) {
        this.run = run;
        this.counting = counting;
        Kernel kernel = Precheck.quick(run).kernel(false);
        parts = kernel.parts();
        circuit = new FamilyCircuit(kernel.derivations().dual(run.meter), run.filter, run.meter);
        known = new int[parts.size()];
        Arrays.fill(known, NONE);
    }

    public Derivations nodes() {
        return circuit.nodes();
    }

    /** Finds more repairs, if there are any. The one repair of a satisfiable formula is empty. */
    public boolean advance() {
        if (!hasBegun) return begin();
        while (!turns.isEmpty()) {
            boolean isKept = !counting && parts.size() > 1;
            if (!isKept) circuit.clear();
            Turn turn = turns.remove();
            boolean found = step(turn, isKept);
            if (!turn.repairs().isOver()) turns.add(turn);
            if (found) return true;
        }
        return false;
    }

    /** Finds some repairs of each part. */
    private boolean begin() {
        hasBegun = true;
        if (!run.filter.passesAll() && parts.stream().noneMatch(circuit::mayPass)) return false;
        for (int part = 0; part < parts.size(); part++) {
            Turn turn = new Turn(part, new PartRepairs(run, parts.get(part), circuit, counting));
            // Most parts are tiny, and so end here and free their solvers.
            long end = run.meter.after(run.settings.quantum / 10);
            while (!turn.repairs().isOver() && (known[part] == NONE || !run.meter.reached(end))) step(turn, true);
            if (known[part] == NONE) return false;
            if (!turn.repairs().isOver()) turns.add(turn);
            latestPart = part;
            latest = known[part];
        }
        return true;
    }

    private boolean step(Turn turn, boolean isKept) {
        BigInteger before = turn.repairs().count();
        int fresh = turn.repairs().step();
        BigInteger after = turn.repairs().count();
        if (after.equals(before)) return false;
        run.meter.spend(10 + count.bitLength() / 16);
        count = count.divide(before.max(BigInteger.ONE)).multiply(after);
        latestPart = turn.part();
        latest = fresh;
        known[latestPart] = isKept ? nodes().either(fresh, known[latestPart]) : fresh;
        return true;
    }

    /** Nodes whose product is the repairs that the last advance found. A count has them only after the first. */
    public int[] factors() {
        run.meter.spend(known.length);
        int[] factors = known.clone();
        if (factors.length > 0) factors[latestPart] = latest;
        return factors;
    }

    /** After an advance: the number of repairs found so far. */
    public BigInteger count() {
        return count;
    }
}
