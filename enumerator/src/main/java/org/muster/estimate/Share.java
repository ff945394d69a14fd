package org.muster.estimate;

/**
 * The fraction of some MUSes that hold a group.
 *
 * @param error half the width of a 95% interval
 */
public record Share(double value, double error) {
    static final Share NONE = new Share(0, 0);

    Share plus(Share other) {
        return new Share(Math.min(1, value + other.value), error + other.error);
    }

    Share times(double factor) {
        return new Share(factor * value, factor * error);
    }

    Share times(Share other) {
        return new Share(Math.min(1, value * other.value), StrictMath.hypot(value * other.error, error * other.value));
    }
}
