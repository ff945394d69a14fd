package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.muster.solver.work.Meter;

/** Takes each fixed variable out of all clauses. */
final class Units {
    private final Clauses clauses;
    private final Meter meter;
    private final boolean[] isTrue;
    private final IntArrayList facts = new IntArrayList();
    private final IntArrayList open = new IntArrayList();
    /** By clause, how many of its literals are false. Counting first spares a long clause a copy for each. */
    private final IntArrayList falsified = new IntArrayList();

    private final IntArrayList shortened = new IntArrayList();
    private int nextFact;
    private int nextClause;

    Units(Clauses clauses, Meter meter) {
        this.clauses = clauses;
        this.meter = meter;
        isTrue = new boolean[2 * clauses.variables()];
    }

    void propagate() {
        for (; nextClause < clauses.end(); nextClause++) {
            if (clauses.literals(nextClause).length == 1) fix(clauses.literals(nextClause)[0]);
        }
        if (nextFact == facts.size()) return;
        while (falsified.size() < clauses.end()) falsified.add(0);
        while (nextFact < facts.size() && !clauses.isContradictory()) apply(facts.getInt(nextFact++));
        while (!shortened.isEmpty()) shorten(shortened.popInt());
    }

    private void fix(int literal) {
        if (isTrue[not(literal)]) clauses.add();
        else if (!isTrue[literal]) facts.add(literal);
        isTrue[literal] = true;
    }

    private void apply(int fact) {
        if (!clauses.isFrozen(variable(fact))) clauses.removals.add(fact, fact);
        int[] satisfied = clauses.occurrences(fact);
        for (int i = clauses.count(fact) - 1; i >= 0; i--) clauses.remove(satisfied[i]);
        int[] weakened = clauses.occurrences(not(fact));
        meter.spend(4 + 2L * clauses.count(not(fact)));
        for (int i = 0; i < clauses.count(not(fact)); i++) {
            int clause = weakened[i];
            int count = falsified.getInt(clause) + 1;
            falsified.set(clause, count);
            if (count == 1) shortened.add(clause);
            if (count + 1 < clauses.literals(clause).length) continue;
            collectOpen(clause);
            if (open.isEmpty()) clauses.add();
            else fix(open.getInt(0));
        }
    }

    private void shorten(int clause) {
        if (clauses.isRemoved(clause)) return;
        collectOpen(clause);
        clauses.remove(clause);
        clauses.add(open.toIntArray());
    }

    private void collectOpen(int clause) {
        open.clear();
        for (int literal : clauses.literals(clause)) {
            if (!isTrue[not(literal)]) open.add(literal);
        }
    }

    /** The clauses as they stand, with the facts about frozen variables. */
    Simplified result() {
        propagate();
        if (clauses.isContradictory()) return new Simplified(new int[][] {{}}, new Removals());
        List<int[]> result = new ArrayList<>();
        for (int i = 0; i < facts.size(); i++) {
            if (clauses.isFrozen(variable(facts.getInt(i)))) result.add(new int[] {facts.getInt(i)});
        }
        result.forEach(clauses::logDerived);
        clauses.logDeletions();
        for (int clause = 0; clause < clauses.end(); clause++) {
            if (!clauses.isRemoved(clause)) result.add(clauses.literals(clause));
        }
        meter.spend(clauses.end());
        return new Simplified(result.toArray(int[][]::new), clauses.removals);
    }
}
