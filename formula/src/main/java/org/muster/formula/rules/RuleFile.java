package org.muster.formula.rules;

import java.util.List;

/**
 * What a reader makes of a file.
 *
 * @param ids of the soft rules, which come first, ascending
 */
public record RuleFile(RuleSet rules, int[] ids, Remarks remarks) {
    /** Something odd that has one likely reading. */
    public record Doubt(long line, String cause) {}

    /**
     * What there is to say about a file besides its rules.
     *
     * @param largestId counting hard rules where they take a position
     * @param notes what was ignored on purpose
     * @param whyAllHard the cause, should the file have rules but no soft one
     * @param weighted whether its format has weights
     */
    public record Remarks(int largestId, List<Doubt> doubts, List<String> notes, String whyAllHard, boolean weighted) {
        public static Remarks of(int largestId, List<String> notes) {
            return new Remarks(largestId, List.of(), notes, "every rule is hard", false);
        }
    }
}
