package org.muster.proof;

import java.util.stream.IntStream;
import org.muster.formula.rules.Role;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.SortedInts;

/** A set of groups is given to this package as a rule set from which all other groups are absent. */
public final class Subsets {
    private Subsets() {}

    /** The hard rules and some groups, which are ascending, and are then numbered by their place in the array. */
    public static RuleSet keeping(RuleSet rules, int[] groups) {
        int[] others = IntStream.range(0, rules.groups())
                .filter(group -> !SortedInts.contains(groups, group))
                .map(rules::rule)
                .toArray();
        return rules.withRole(others, Role.ABSENT);
    }

    static RuleSet without(RuleSet rules, int group) {
        return rules.withRole(new int[] {rules.rule(group)}, Role.ABSENT);
    }

    static int[] presentRules(RuleSet rules) {
        return IntStream.range(0, rules.size())
                .filter(rule -> rules.role(rule) != Role.ABSENT)
                .toArray();
    }
}
