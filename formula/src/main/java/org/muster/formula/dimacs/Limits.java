package org.muster.formula.dimacs;

/**
 * How large an input may be. They bound the time until an endless one is refused.
 *
 * @param filler the most bytes of comments and white space between two tokens
 */
record Limits(long bytes, int clauses, int literals, long filler) {
    static final Limits DEFAULT = new Limits(1L << 33, 50_000_000, 500_000_000, 1L << 28);
}
