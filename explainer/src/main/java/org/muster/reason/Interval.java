package org.muster.reason;

import org.jspecify.annotations.Nullable;

/** That an unknown lies between two values, both included. For a Boolean, one value is a literal. */
public record Interval(Unknown unknown, long least, long most) {
    public boolean isEmpty() {
        return least > most;
    }

    public boolean isValue() {
        return least == most;
    }

    public boolean raisesLeast() {
        return least > unknown.declared.least;
    }

    public boolean lowersMost() {
        return most < unknown.declared.most;
    }

    public long width() {
        return most - least;
    }

    public boolean implies(Interval other) {
        return least >= other.least && most <= other.most;
    }

    public Interval intersection(Interval other) {
        return new Interval(unknown, Math.max(least, other.least), Math.min(most, other.most));
    }

    public Interval hull(Interval other) {
        return new Interval(unknown, Math.min(least, other.least), Math.max(most, other.most));
    }

    /** Such as {@code <= 4}, for one that is a value or reaches an end of the declared range. */
    public String relation() {
        return isValue() ? "== " + least : raisesLeast() ? ">= " + least : "<= " + most;
    }

    /** The rest of the declared range, for one that reaches an end of it. */
    public Interval opposite() {
        return raisesLeast() ? unknown.atMost(least - 1) : unknown.atLeast(most + 1);
    }

    // Written out, as linking the generated methods would slow each start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval that
                && unknown.equals(that.unknown)
                && least == that.least
                && most == that.most;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * unknown.index + Long.hashCode(least)) + Long.hashCode(most);
    }
}
