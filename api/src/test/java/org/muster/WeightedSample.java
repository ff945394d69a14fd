package org.muster;

import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A {@link Sample} with weights and random options, which every other time require a group. */
final class WeightedSample {
    static final List<Order> ORDERS = List.of(Order.SIZE, Order.WEIGHT, Order.PREFERENCE);

    private static final long[][] WEIGHT_RANGES = {
        {0, 2}, {0, 20}, {1, Long.MAX_VALUE}, {Long.MAX_VALUE - 3, Long.MAX_VALUE}
    };

    final Muster<Integer> muster;

    /** Those that hold the required group, ascending. */
    final List<Integer> muses;

    final List<Integer> repairs;

    private final Sample sample;
    private final Random random;
    private final long[] weights;

    WeightedSample(int seed, Executor helpers) {
        sample = new Sample(seed);
        random = new Random(seed * 31_337L);
        long[] range = WEIGHT_RANGES[random.nextInt(WEIGHT_RANGES.length)];
        weights = random.longs(sample.groups, range[0], range[1]).toArray();
        Formula.Builder<Integer> builder = sample.builder();
        for (int group = 0; group < weights.length; group++) builder.weight(group, weights[group]);
        // With a tiny quantum the engines win races that they would never even enter.
        long quantum = random.nextBoolean() ? 1 + random.nextInt(8) : QUANTUM;
        Muster<Integer> any = Muster.of(builder.build())
                .kernel(random.nextInt(4) > 0)
                .threads(random.nextInt(4) == 0 ? 2 : 1, helpers)
                .with(settings -> settings.quantum = quantum);
        int required = random.nextBoolean() ? random.nextInt(sample.groups) : -1;
        muster = required < 0 ? any : any.containing(required);
        muses = sample.muses().stream()
                .filter(set -> required < 0 || (set >> required & 1) != 0)
                .toList();
        repairs = sample.mcses().stream()
                .filter(set -> required < 0 ? set != 0 : (set >> required & 1) != 0)
                .toList();
    }

    Status status() {
        return sample.muses().isEmpty() ? Status.SATISFIABLE : Status.COMPLETE;
    }

    /** The same options, and a cancellation at a random poll. */
    Muster<Integer> stopping() {
        AtomicInteger polls = new AtomicInteger(random.nextInt(120));
        return muster.cancelWhen(() -> polls.decrementAndGet() < 0);
    }

    Function<Integer, BigInteger> cost(Order order, boolean ofRepairs) {
        return set -> Sample.members(set)
                .mapToObj(group -> BigInteger.valueOf(
                        order == Order.SIZE
                                ? 1
                                : order == Order.WEIGHT
                                        ? weights[group]
                                        : 1L << (ofRepairs ? sample.groups - group : group)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The number of classes of MUSes that common groups link. */
    int conflicts() {
        List<Integer> unions = new ArrayList<>();
        for (int mus : sample.muses()) {
            int union =
                    unions.stream().filter(other -> (other & mus) != 0).reduce(mus, (first, second) -> first | second);
            unions.removeIf(other -> (other & mus) != 0);
            unions.add(union);
        }
        return unions.size();
    }
}
