package org.muster.prover;

import static org.muster.prover.SupportedClauses.first;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.work.SortedInts;

/**
 * Learns first-UIP clauses and keeps their derivations, so that a refutation names its rules without any selector. A
 * learned clause has as its owner the complement of its derivation's offset.
 */
final class ConflictAnalysis {
    private final SupportedClauses clauses;
    private final PartialAssignment assignment;
    /** For each learned clause, the number of clauses that were resolved, and then these. */
    private final IntArrayList derivations = new IntArrayList();

    private final IntArrayList learned = new IntArrayList();
    private final IntArrayList marked = new IntArrayList();
    private boolean[] isMarked = {};
    private int asserted;

    ConflictAnalysis(SupportedClauses clauses, PartialAssignment assignment) {
        this.clauses = clauses;
        this.assignment = assignment;
    }

    void grow(int variables) {
        isMarked = Arrays.copyOf(isMarked, variables);
    }

    /** Gives a clause with one literal of the conflict's level: the conflict itself, or a new one without a support. */
    int learn(int conflict, int level) {
        int derivation = derivations.size();
        derivations.add(0);
        learned.clear();
        int position = assignment.trail.size();
        int unresolved = 0;
        int clause = conflict;
        int latest;
        do {
            derivations.add(clause);
            unresolved += resolve(clause, level);
            do latest = assignment.trail.getInt(--position);
            while (!isMarked[variable(latest)] || assignment.level(latest) != level);
            clause = assignment.reason(latest);
        } while (--unresolved > 0);
        unmarkAll();
        asserted = not(latest);
        learned.add(asserted);
        int resolved = derivations.size() - derivation - 1;
        if (resolved == 1) {
            derivations.size(derivation);
            return conflict;
        }
        derivations.set(derivation, resolved);
        return clauses.add(learned.elements(), learned.size(), ~derivation);
    }

    /** That one literal. */
    int asserted() {
        return asserted;
    }

    /** Takes the clause's new literals of lower levels into the learned one, and counts the other new ones. */
    private int resolve(int clause, int level) {
        int ofLevel = 0;
        for (int at = first(clause); at < clauses.end(clause); at++) {
            int literal = clauses.arena[at];
            if (!mark(literal)) continue;
            if (assignment.level(literal) == level) ofLevel++;
            else learned.add(literal);
        }
        return ofLevel;
    }

    private boolean mark(int literal) {
        if (isMarked[variable(literal)]) return false;
        isMarked[variable(literal)] = true;
        return marked.add(variable(literal));
    }

    private void unmarkAll() {
        while (!marked.isEmpty()) isMarked[marked.popInt()] = false;
    }

    /** The owners, ascending, of the clauses that a conflict at level 0 rests on. This uses up the derivations. */
    int[] owners(int conflict) {
        IntArrayList used = IntArrayList.of(conflict);
        for (int i = 0; i < used.size(); i++) {
            for (int at = first(used.getInt(i)); at < clauses.end(used.getInt(i)); at++) {
                if (mark(clauses.arena[at])) used.add(assignment.reason(clauses.arena[at]));
            }
        }
        unmarkAll();
        IntArrayList owners = new IntArrayList();
        while (!used.isEmpty()) {
            int owner = clauses.owner(used.popInt());
            if (owner >= 0) owners.add(owner);
            else used.addElements(used.size(), derivations.elements(), ~owner + 1, derivations.set(~owner, 0));
        }
        return SortedInts.of(owners.toIntArray());
    }

    void clear() {
        derivations.clear();
    }
}
