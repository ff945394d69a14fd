package org.muster.prover;

import java.util.Arrays;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;

/** One rule as clauses and sums, none of which repeats a variable. Told apart by identity. */
public final class RuleClauses {
    /** The number of a rule that no user wrote: it denies what a question claims, and is never blamed. */
    public static final int DENIAL = -1;

    public final int rule;

    /** Its position among the soft groups, or {@link GroupedCnf#HARD}. */
    public final int group;

    public final int[][] clauses;

    /** The literals of each are ascending. */
    public final List<Inequality> sums;

    /** The variables from here up to {@link #endHelper} are private to this rule. All its others lie below. */
    public final int firstHelper;

    public final int endHelper;

    public RuleClauses(int rule, int group, int[][] clauses, List<Inequality> sums, int firstHelper, int endHelper) {
        this.rule = rule;
        this.group = group;
        this.clauses = clauses;
        this.sums = sums;
        this.firstHelper = firstHelper;
        this.endHelper = endHelper;
    }

    /** The denial that makes these literals true. */
    public static RuleClauses supposing(int... literals) {
        int[][] units = new int[literals.length][];
        Arrays.setAll(units, i -> new int[] {literals[i]});
        return denial(units, literals);
    }

    /** The denial that makes at least one of these literals true. */
    public static RuleClauses supposingAny(int... literals) {
        return denial(new int[][] {literals}, literals);
    }

    private static RuleClauses denial(int[][] clauses, int[] literals) {
        int end = 0;
        for (int literal : literals) end = Math.max(end, Literals.variable(literal) + 1);
        return new RuleClauses(DENIAL, GroupedCnf.HARD, clauses, List.of(), end, end);
    }

    /** Whether it is one clause, of shared variables alone. */
    public boolean isOneClause() {
        return clauses.length == 1 && sums.isEmpty() && firstHelper == endHelper;
    }

    /** Whether it is unit clauses, of shared variables alone. */
    boolean isOnlyLiterals() {
        for (int[] clause : clauses) {
            if (clause.length != 1) return false;
        }
        return sums.isEmpty() && firstHelper == endHelper;
    }

    public void addTo(GroupedCnf.Builder builder, int asGroup) {
        for (int[] clause : clauses) builder.add(asGroup, clause);
        for (Inequality sum : sums) builder.add(asGroup, sum);
    }

    public boolean isSoft() {
        return group != GroupedCnf.HARD;
    }

    /** Clauses, sums and literals together. */
    public long size() {
        long size = 1;
        for (int[] clause : clauses) size += 1 + clause.length;
        for (int i = 0; i < sums.size(); i++) size += 1 + sums.get(i).size();
        return size;
    }

    public static long size(List<RuleClauses> rules) {
        long size = 0;
        for (RuleClauses rule : rules) size += rule.size();
        return size;
    }
}
