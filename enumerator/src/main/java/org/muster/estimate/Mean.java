package org.muster.estimate;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A weighted mean of independent observations.
 *
 * @param variance that of the observations about the mean
 * @param error the standard error of the mean
 * @param observations as many equal weights would give the same precision
 */
record Mean(double value, double variance, double error, double observations) {
    static <T> Mean of(List<T> items, ToDoubleFunction<T> weight, ToDoubleFunction<T> observation) {
        double total = items.stream().mapToDouble(weight).sum();
        double value = 0;
        for (T item : items) value += weight.applyAsDouble(item) / total * observation.applyAsDouble(item);
        double variance = 0;
        double squaredError = 0;
        double squaredWeights = 0;
        for (T item : items) {
            double share = weight.applyAsDouble(item) / total;
            double deviation = observation.applyAsDouble(item) - value;
            variance += share * deviation * deviation;
            squaredError += share * share * deviation * deviation;
            squaredWeights += share * share;
        }
        return new Mean(value, variance, Math.sqrt(squaredError / (1 - squaredWeights)), 1 / squaredWeights);
    }

    /** Half the width of a 95% interval, by a series for Student's quantile that is within 2% from three observations on. */
    double margin() {
        return margin(error, observations);
    }

    static double margin(double error, double observations) {
        double freedom = Math.max(1, observations - 1);
        return error * (1.96 + (2.37 + (2.82 + 3.6 / freedom) / freedom) / freedom);
    }
}
