package org.muster.formula.rules;

import java.util.Arrays;
import org.muster.formula.ClauseList;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Adjacency;

/** The clauses that the user wrote as such, by rule. Each hard one is a rule of its own, numbered after all others. */
public final class GivenClauses {
    private final ClauseList clauses;
    private final long[] lines;
    private final int[] rules;
    private final int ruleCount;
    private final Lazy<int[][]> byRule;

    /**
     * @param clauses each with its rule, or hard
     * @param lines by clause, or empty
     * @param otherRules how many there are besides the hard clauses
     */
    public GivenClauses(ClauseList clauses, long[] lines, int otherRules) {
        this.clauses = clauses;
        this.lines = lines;
        int[] owners = new int[clauses.size()];
        int next = otherRules;
        for (int clause = 0; clause < owners.length; clause++) {
            owners[clause] = clauses.owner(clause) == GroupedCnf.HARD ? next++ : clauses.owner(clause);
        }
        int count = next;
        rules = owners;
        ruleCount = count;
        byRule = new Lazy<>(() -> Adjacency.invert(owners.length, clause -> new int[] {owners[clause]}, count));
    }

    public int size() {
        return rules.length;
    }

    int ruleCount() {
        return ruleCount;
    }

    int rule(int clause) {
        return rules[clause];
    }

    /** The clauses of a rule, in order. */
    public int[] of(int rule) {
        return rule < ruleCount ? byRule.get()[rule] : new int[0];
    }

    public int[] literals(int clause) {
        return clauses.literals(clause);
    }

    /** 0 if it comes from no file. */
    public long line(int clause) {
        return clause < lines.length ? lines[clause] : 0;
    }

    String text(int clause, Variables variables) {
        String[] words = Arrays.stream(literals(clause))
                .mapToObj(literal -> (literal < 0 ? "not " : "") + variables.name(Math.abs(literal)))
                .toArray(String[]::new);
        return words.length == 0 ? "false" : String.join(" or ", words);
    }
}
