package org.muster.formula.expression;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.muster.formula.expression.Threshold.Summand;
import org.muster.solver.work.Meter;

/**
 * A threshold of any weights in near-linear size: one sorting network for each bit, of whose outputs every second
 * carries into the next (the polynomial watchdog of Bailleux, Boufkhad and Roussel, on Batcher's mergers). Unit
 * propagation notices every violation, and where the weights are equal finds every literal that follows.
 */
final class SumNetwork {
    private final Circuit circuit;
    private final Meter meter;
    /** Counting stops at the bound, so a bound near the total is cheaper to check by counting the false literals. */
    private final boolean countsFalse;

    private SumNetwork(boolean countsFalse, Meter meter) {
        this.countsFalse = countsFalse;
        this.meter = meter;
        circuit = new Circuit(meter);
    }

    /** The bound is positive, and at most the total weight. */
    static Circuit build(List<Summand> summands, BigInteger bound, Meter meter) {
        BigInteger fatalLoss = Threshold.total(summands).subtract(bound).add(BigInteger.ONE);
        return new SumNetwork(fatalLoss.compareTo(bound) < 0, meter).reach(summands, fatalLoss.min(bound));
    }

    private Circuit reach(List<Summand> summands, BigInteger bound) {
        int[] inputs = summands.stream()
                .mapToInt(summand -> circuit.input(summand.literal()))
                .toArray();
        int top = summands.get(0).weight().bitLength() - 1;
        // A constant on both sides makes the bound a multiple of the top bit, so that one output decides.
        BigInteger tare = bound.negate().mod(BigInteger.ONE.shiftLeft(top));
        BigInteger target = bound.add(tare);
        int[] sorted = {};
        for (int bit = 0; bit <= top; bit++) {
            meter.spend(inputs.length);
            Deque<int[]> runs = new ArrayDeque<>();
            for (int i = 0; i < inputs.length; i++) {
                if (summands.get(i).weight().testBit(bit)) runs.add(new int[] {inputs[i]});
            }
            runs.add(tare.testBit(bit) ? new int[] {constant(true)} : new int[0]);
            int needed = target.shiftRight(bit)
                    .min(BigInteger.valueOf(Integer.MAX_VALUE))
                    .intValue();
            while (runs.size() > 1) runs.add(merge(runs.remove(), runs.remove(), needed));
            sorted = merge(runs.remove(), everySecond(sorted), needed);
        }
        return circuit.endingIn(sorted[target.shiftRight(top).intValueExact() - 1]);
    }

    private static int[] everySecond(int[] sorted) {
        return IntStream.range(0, sorted.length / 2).map(i -> sorted[2 * i + 1]).toArray();
    }

    private int constant(boolean counts) {
        return counts == countsFalse ? Circuit.FALSE : Circuit.TRUE;
    }

    /** The first wires of two runs in one, with those that count in front. Gates on the padding fold away. */
    private int[] merge(int[] first, int[] second, int needed) {
        int half = Integer.highestOneBit(2 * Math.max(1, Math.max(first.length, second.length)) - 1);
        int[] wires = new int[2 * half];
        Arrays.fill(wires, constant(false));
        System.arraycopy(first, 0, wires, 0, first.length);
        System.arraycopy(second, 0, wires, half, second.length);
        for (int gap = half; gap > 0; gap /= 2) {
            for (int block = gap % half; block + gap < wires.length; block += 2 * gap) {
                for (int i = block; i < block + gap; i++) order(wires, i, i + gap);
            }
        }
        return Arrays.copyOf(wires, Math.min(needed, first.length + second.length));
    }

    private void order(int[] wires, int front, int back) {
        int either = circuit.or(wires[front], wires[back]);
        int both = circuit.and(wires[front], wires[back]);
        wires[front] = countsFalse ? both : either;
        wires[back] = countsFalse ? either : both;
    }
}
