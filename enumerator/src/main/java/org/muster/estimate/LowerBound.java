package org.muster.estimate;

import java.util.ArrayList;
import java.util.List;

/**
 * The bound that the weights prove, by betting against each count z that is too small. A gambler stakes a fraction of
 * the capital on each run, and gets it back times the run's weight over z. If the count is at most z the game is fair at
 * best, whenever it is stopped, so the capital reaches 1/risk with a chance of at most the risk (Ville 1939).
 */
final class LowerBound {
    /** Each gambler stakes half on runs of so many steps, less on shorter and more on longer ones. They share the capital. */
    private static final List<Double> GAMBLERS = List.of(1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7);

    private static final int BISECTIONS = 32;

    private LowerBound() {}

    /** The logarithm of a count that the runs refute, with all smaller ones; or of 0. */
    static double log(List<Trace> traces, double risk) {
        List<Trace.Weight> runs = new ArrayList<>();
        for (Trace trace : traces) {
            runs.addAll(trace.runs());
            // A run's duration may depend on its weight, so one that was cut off must count as lost.
            runs.add(new Trace.Weight(trace.unfinished(), Logs.ZERO));
        }
        double refuted = 0;
        double possible = runs.stream().mapToDouble(Trace.Weight::log).max().orElse(0);
        if (!refutes(runs, refuted, risk)) return Logs.ZERO;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (refuted + possible) / 2;
            if (refutes(runs, middle, risk)) refuted = middle;
            else possible = middle;
        }
        return refuted;
    }

    private static boolean refutes(List<Trace.Weight> runs, double logCount, double risk) {
        double[] payoffs = runs.stream()
                .mapToDouble(run -> StrictMath.exp(Math.min(500, run.log() - logCount)))
                .toArray();
        double total = Logs.ZERO;
        for (double even : GAMBLERS) {
            double capital = 0;
            for (int i = 0; i < payoffs.length; i++) {
                double stake = runs.get(i).steps() / (runs.get(i).steps() + even);
                capital += StrictMath.log(1 - stake + stake * payoffs[i]);
            }
            total = Logs.sum(total, capital);
        }
        return total >= StrictMath.log(GAMBLERS.size() / risk);
    }
}
