package org.muster.formula.expression;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Threshold.Summand;
import org.muster.solver.work.Meter;

/**
 * The decision diagram of a threshold, on which unit propagation finds every literal that follows. A node serves a
 * whole interval of bounds (Abío and others, 2012), so that large weights need not make it large.
 */
final class SumDiagram {
    /** For each bound from {@code least} to {@code most}, the wire says that the summands from its level on reach it. */
    private record Node(BigInteger least, BigInteger most, int wire) {}

    private final List<Summand> summands;
    private final Circuit circuit;
    private final int[] inputs;
    /** By level, its nodes under their least bound. */
    private final List<NavigableMap<BigInteger, Node>> levels = new ArrayList<>();

    private SumDiagram(List<Summand> summands, Meter meter) {
        this.summands = summands;
        circuit = new Circuit(meter);
        inputs = summands.stream()
                .mapToInt(summand -> circuit.input(summand.literal()))
                .toArray();
        BigInteger total = Threshold.total(summands);
        BigInteger rest = total;
        for (int level = 0; level <= summands.size(); level++) {
            meter.spend(40);
            levels.add(new TreeMap<>());
            add(level, new Node(total.negate(), BigInteger.ZERO, Circuit.TRUE));
            add(level, new Node(rest.add(BigInteger.ONE), total.add(BigInteger.ONE), Circuit.FALSE));
            if (level < summands.size())
                rest = rest.subtract(summands.get(level).weight());
        }
    }

    /** Empty if it has more nodes than the budget. The bound is positive, and at most the total weight. */
    static Optional<Circuit> build(List<Summand> summands, BigInteger bound, long budget, Meter meter) {
        SumDiagram diagram = new SumDiagram(summands, meter);
        Deque<BigInteger> path = new ArrayDeque<>(List.of(bound));
        for (long nodes = 0; nodes < budget; meter.spend(40)) {
            int level = path.size() - 1;
            BigInteger ifFalse = path.element();
            BigInteger ifTrue = ifFalse.subtract(summands.get(level).weight());
            Node low = diagram.find(level + 1, ifFalse);
            Node high = diagram.find(level + 1, ifTrue);
            if (low == null || high == null) {
                path.push(low == null ? ifFalse : ifTrue);
                continue;
            }
            int wire = diagram.join(level, low, high);
            if (level == 0) return Optional.of(diagram.circuit.endingIn(wire));
            path.pop();
            nodes++;
        }
        return Optional.empty();
    }

    private @Nullable Node find(int level, BigInteger bound) {
        Map.Entry<BigInteger, Node> below = levels.get(level).floorEntry(bound);
        return below != null && below.getValue().most.compareTo(bound) >= 0 ? below.getValue() : null;
    }

    private int join(int level, Node low, Node high) {
        BigInteger weight = summands.get(level).weight();
        int wire = circuit.gate(high.wire, inputs[level], low.wire);
        add(level, new Node(low.least.max(high.least.add(weight)), low.most.min(high.most.add(weight)), wire));
        return wire;
    }

    private void add(int level, Node node) {
        levels.get(level).put(node.least, node);
    }
}
