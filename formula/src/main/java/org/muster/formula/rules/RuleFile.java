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
     * A soft rule that was left out, as it uses what is not supported. It keeps its id.
     *
     * @param label empty if it has none
     * @param file the path of an imported file, otherwise empty
     */
    public record Omission(int id, String label, String file, long line, String cause) {}

    /**
     * What there is to say about a file besides its rules.
     *
     * @param largestId counting skipped rules, and hard ones where they take a position
     * @param notes what was ignored on purpose
     * @param whyAllHard the cause, should the file have rules but no soft one
     * @param weighted whether its format has weights
     */
    public record Remarks(
            int largestId,
            List<Doubt> doubts,
            List<String> notes,
            String whyAllHard,
            boolean weighted,
            List<Omission> skipped) {
        public static final Remarks NONE = new Remarks(0, List.of(), List.of(), "every rule is hard", false);

        public Remarks(int largestId, List<Doubt> doubts, List<String> notes, String whyAllHard, boolean weighted) {
            this(largestId, doubts, notes, whyAllHard, weighted, List.of());
        }
    }

    /** For a format without weights, in which no hard rule takes an id. */
    public static RuleFile of(RuleSet rules, int[] ids, List<Doubt> doubts, List<String> notes) {
        return of(rules, ids, doubts, notes, List.of());
    }

    public static RuleFile of(
            RuleSet rules, int[] ids, List<Doubt> doubts, List<String> notes, List<Omission> skipped) {
        int largestId =
                skipped.stream().mapToInt(Omission::id).reduce(ids.length == 0 ? 0 : ids[ids.length - 1], Math::max);
        return new RuleFile(
                rules, ids, new Remarks(largestId, doubts, notes, "the file has no constraint", false, skipped));
    }

    public static Doubt miscount(long line, String what, long announced, long found) {
        return new Doubt(
                line,
                "the header announces " + announced + " " + what + ", but there are " + found
                        + (found < announced ? "; the file may be cut short" : ""));
    }
}
