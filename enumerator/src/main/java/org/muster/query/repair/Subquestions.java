package org.muster.query.repair;

import org.muster.formula.GroupedCnf;
import org.muster.run.GroupFilter;
import org.muster.run.Problem;
import org.muster.run.Run;
import org.muster.run.Settings;

/** Questions that a question on repairs asks on the way. */
final class Subquestions {
    private Subquestions() {}

    /** A run for all MUSes of some formula, whatever group the whole run requires. */
    static Run onMuses(Run whole, GroupedCnf formula) {
        Settings settings = whole.settings.copy();
        settings.required = GroupFilter.NONE.group();
        return whole.branch(new Problem(meter -> formula, formula.clauses().length, group -> 1), settings);
    }
}
