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
        public static final Remarks NONE = new Remarks(0, List.of(), List.of(), "every rule is hard", false);
    }

    /** For a format without hard rules and weights. */
    public static RuleFile of(RuleSet rules, int[] ids, List<Doubt> doubts, List<String> notes) {
        int largestId = ids.length == 0 ? 0 : ids[ids.length - 1];
        return new RuleFile(rules, ids, new Remarks(largestId, doubts, notes, "", false));
    }

    public static Doubt miscount(long line, String what, long announced, long found) {
        return new Doubt(
                line,
                "the header announces " + announced + " " + what + ", but there are " + found
                        + (found < announced ? "; the file may be cut short" : ""));
    }
}
