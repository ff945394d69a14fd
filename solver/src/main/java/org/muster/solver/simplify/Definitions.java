package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Finds clauses that define a variable as a conjunction, a disjunction or an if-then-else, of which xor is a case. To
 * eliminate it, only those need be resolved with the rest: all other resolvents follow, or are tautologies.
 */
final class Definitions {
    private static final int NONE = -1;

    private final Clauses clauses;
    private final Meter meter;
    private final IntArrayList definition = new IntArrayList();
    /** By literal, the binary clause by which the output at hand implies it. */
    private final int[] implications;

    Definitions(Clauses clauses, Meter meter) {
        this.clauses = clauses;
        this.meter = meter;
        implications = new int[2 * clauses.variables()];
        Arrays.fill(implications, NONE);
    }

    boolean find(int variable) {
        return findAnd(positive(variable)) || findAnd(negative(variable)) || findIfThenElse(positive(variable));
    }

    /** Whether a clause belongs to the definition last found. */
    boolean contains(int clause) {
        return definition.contains(clause);
    }

    private boolean findAnd(int output) {
        noteImplications(output, true);
        int[] list = clauses.occurrences(output);
        boolean found = false;
        for (int i = 0; i < clauses.count(output) && !found; i++) found = impliesAllInputs(output, list[i]);
        noteImplications(output, false);
        return found;
    }

    private void noteImplications(int output, boolean noted) {
        int[] list = clauses.occurrences(not(output));
        meter.spend(2L * clauses.count(not(output)));
        for (int i = 0; i < clauses.count(not(output)); i++) {
            int[] clause = clauses.literals(list[i]);
            if (clause.length == 2) implications[clause[0] ^ clause[1] ^ not(output)] = noted ? list[i] : NONE;
        }
    }

    private boolean impliesAllInputs(int output, int clause) {
        definition.clear();
        for (int literal : clauses.literals(clause)) {
            if (literal != output && implications[not(literal)] == NONE) return false;
            definition.add(literal == output ? clause : implications[not(literal)]);
        }
        return true;
    }

    /** Under a condition the output equals one literal, and under its negation another. */
    private boolean findIfThenElse(int output) {
        int[] list = clauses.occurrences(output);
        for (int i = 0; i < clauses.count(output); i++) {
            if (clauses.literals(list[i]).length != 3) continue;
            for (int condition : clauses.literals(list[i])) {
                definition.clear();
                if (condition != output && addBranch(output, condition, list[i]) && findBranch(output, not(condition)))
                    return true;
            }
        }
        return false;
    }

    private boolean findBranch(int output, int condition) {
        int[] list = clauses.occurrences(output);
        meter.spend(clauses.count(output));
        for (int i = 0; i < clauses.count(output); i++) {
            int[] clause = clauses.literals(list[i]);
            if (clause.length == 3 && SortedInts.contains(clause, condition) && addBranch(output, condition, list[i]))
                return true;
        }
        return false;
    }

    /** Given the clause (output, condition, x), looks for (not output, condition, not x). */
    private boolean addBranch(int output, int condition, int clause) {
        int[] given = clauses.literals(clause);
        int input = given[0] ^ given[1] ^ given[2] ^ output ^ condition;
        int[] list = clauses.occurrences(not(output));
        meter.spend(clauses.count(not(output)));
        for (int i = 0; i < clauses.count(not(output)); i++) {
            int[] other = clauses.literals(list[i]);
            if (other.length != 3 || !SortedInts.contains(other, condition) || !SortedInts.contains(other, not(input)))
                continue;
            definition.add(clause);
            definition.add(list[i]);
            return true;
        }
        return false;
    }
}
