package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Drops the literals of a learned clause that its others imply (Sörensson and Biere 2009). */
final class Minimisation {
    private static final int ABSENT = Integer.MAX_VALUE;

    private final Trail trail;
    private final Antecedents antecedents;
    private final Marks marks;
    /** Pairs of a literal and the index of its antecedent that is being looked at. */
    private final IntArrayList path = new IntArrayList();
    /** By level, where the clause's first literal of it stands on the trail. Nothing before that can be implied. */
    private int[] earliest = {};

    private long work;

    Minimisation(Trail trail, Antecedents antecedents, Marks marks) {
        this.trail = trail;
        this.antecedents = antecedents;
        this.marks = marks;
    }

    /** The variables of the clause must be marked as seen. Its first literal stays. Returns the new size. */
    int minimise(int[] clause, int size) {
        if (earliest.length <= trail.level()) {
            earliest = new int[2 * trail.level()];
            Arrays.fill(earliest, ABSENT);
        }
        for (int i = 1; i < size; i++) {
            int level = trail.levelOf(clause[i]);
            earliest[level] = Math.min(earliest[level], trail.positions[variable(clause[i])]);
        }
        int kept = 1;
        for (int i = 1; i < size; i++) {
            if (!mayBeImplied(variable(clause[i])) || !isImplied(clause[i])) clause[kept++] = clause[i];
        }
        return kept;
    }

    /** Ends the work on a clause, which must still have all its levels. */
    void finish(int[] clause, int size) {
        for (int i = 1; i < size; i++) earliest[trail.levelOf(clause[i])] = ABSENT;
    }

    /** Whether the falsity of the clause implies that of a literal which is not settled yet. */
    boolean follows(int literal) {
        int variable = variable(literal);
        if (marks.of(variable) == Marks.POISON || !mayBeImplied(variable)) return false;
        boolean implied = isImplied(literal);
        marks.set(variable, implied ? Marks.SEEN : Marks.POISON);
        return implied;
    }

    private boolean mayBeImplied(int variable) {
        return trail.positions[variable] > earliest[trail.levels[variable]];
    }

    private boolean isImplied(int root) {
        int literal = root;
        int index = 0;
        while (true) {
            antecedents.ofImplied(not(literal));
            work++;
            int at = antecedents.from + index;
            while (at < antecedents.to && isSettled(variable(antecedents.literals[at]))) at++;
            if (at == antecedents.to) {
                if (path.isEmpty()) return true;
                marks.set(variable(literal), Marks.SEEN);
                index = path.popInt() + 1;
                literal = path.popInt();
                continue;
            }
            path.push(literal);
            path.push(at - antecedents.from);
            literal = antecedents.literals[at];
            index = 0;
            if (marks.of(variable(literal)) == Marks.POISON || !mayBeImplied(variable(literal))) {
                poisonPath();
                return false;
            }
        }
    }

    boolean isSettled(int variable) {
        return marks.of(variable) == Marks.SEEN || trail.levels[variable] == 0;
    }

    private void poisonPath() {
        for (int i = 2; i < path.size(); i += 2) marks.set(variable(path.getInt(i)), Marks.POISON);
        path.clear();
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
