package org.muster.formula.dimacs;

import java.util.List;
import java.util.Map;
import org.muster.formula.ClauseList;

/**
 * What a file says.
 *
 * @param ids by group, ascending: the number under which the user knows it
 * @param lines by clause, the line on which it starts
 * @param names by variable, from comments of the form {@code c 12 name}
 * @param doubts what was odd but has one likely reading
 */
public record DimacsFile(
        Dialect dialect, ClauseList clauses, int[] ids, long[] lines, Map<Integer, String> names, List<Doubt> doubts) {
    /** What comes before the literals of a clause: nothing, a group in braces, or a weight. */
    public enum Dialect {
        CNF,
        GCNF,
        WCNF
    }

    public record Doubt(long line, String cause) {}
}
