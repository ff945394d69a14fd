package org.muster.prover;

import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;

/** One rule as clauses, none of which repeats a variable. Told apart by identity. */
public final class RuleClauses {
    /** The number of a rule that no user wrote: it denies what a question claims, and is never blamed. */
    public static final int DENIAL = -1;

    public final int rule;

    /** Its position among the soft groups, or {@link GroupedCnf#HARD}. */
    public final int group;

    public final int[][] clauses;

    /** The variables from here up to {@link #endHelper} are private to this rule. All its others lie below. */
    public final int firstHelper;

    public final int endHelper;

    public RuleClauses(int rule, int group, int[][] clauses, int firstHelper, int endHelper) {
        this.rule = rule;
        this.group = group;
        this.clauses = clauses;
        this.firstHelper = firstHelper;
        this.endHelper = endHelper;
    }

    /** The denial that makes these literals true. */
    public static RuleClauses supposing(int... literals) {
        int[][] units = new int[literals.length][];
        int end = 0;
        for (int i = 0; i < units.length; i++) {
            units[i] = new int[] {literals[i]};
            end = Math.max(end, Literals.variable(literals[i]) + 1);
        }
        return new RuleClauses(DENIAL, GroupedCnf.HARD, units, end, end);
    }

    public boolean isSoft() {
        return group != GroupedCnf.HARD;
    }

    /** Clauses and literals together. */
    public long size() {
        long size = 1;
        for (int[] clause : clauses) size += 1 + clause.length;
        return size;
    }

    public static long size(List<RuleClauses> rules) {
        long size = 0;
        for (RuleClauses rule : rules) size += rule.size();
        return size;
    }
}
