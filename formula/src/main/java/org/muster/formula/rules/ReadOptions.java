package org.muster.formula.rules;

import java.util.OptionalLong;

/**
 * What the user allows a reader to do with a file that it would otherwise refuse.
 *
 * @param bound plus or minus this stands for the missing bounds of a whole number
 * @param skipUnsupported whether to leave out each soft rule that uses what is not supported
 */
public record ReadOptions(OptionalLong bound, boolean skipUnsupported) {
    public static final ReadOptions DEFAULT = new ReadOptions(OptionalLong.empty(), false);
}
