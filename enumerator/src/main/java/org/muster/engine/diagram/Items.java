package org.muster.engine.diagram;

import java.util.Arrays;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.SortedInts;

/** A formula as things to put in a row: each hard clause, then each group. */
record Items(GroupedCnf formula) {
    int count() {
        return hard() + formula.groups();
    }

    private int hard() {
        return formula.endClause(GroupedCnf.HARD);
    }

    /** The item's group, or {@link GroupedCnf#HARD}. */
    int owner(int item) {
        return item < hard() ? GroupedCnf.HARD : item - hard();
    }

    int ofClause(int clause) {
        return clause < hard() ? clause : hard() + formula.owner(clause);
    }

    List<int[]> clauses(int item) {
        List<int[]> all = Arrays.asList(formula.clauses());
        return item < hard()
                ? all.subList(item, item + 1)
                : all.subList(formula.firstClause(owner(item)), formula.endClause(owner(item)));
    }

    int[] literals(int item) {
        return SortedInts.of(clauses(item).stream().flatMapToInt(Arrays::stream).toArray());
    }

    /** The groups of a row. */
    int[] groups(int[] row) {
        return Arrays.stream(row)
                .map(this::owner)
                .filter(owner -> owner != GroupedCnf.HARD)
                .toArray();
    }
}
