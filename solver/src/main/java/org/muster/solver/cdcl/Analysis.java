package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import org.muster.solver.work.Meter;

/** Resolves a conflict to its minimised first-UIP clause, and bumps the variables that take part. */
final class Analysis {
    private final Trail trail;
    private final ClauseArena arena;
    private final VariableOrder order;
    private final Glue glue;
    private final Antecedents antecedents;
    private final Marks marks;
    private final Minimisation minimisation;
    private final Shrinking shrinking;
    private final ReasonBumping reasons;
    private final Meter meter;
    private long work;

    /** While this literal opens level 1, it stands for that whole level in learned clauses. */
    int bundle = Literals.NONE;

    /** The asserting literal comes first. */
    int[] learned = {};

    int size;

    Analysis(Constraints constraints, Glue glue, Antecedents antecedents, Marks marks, Meter meter) {
        this.glue = glue;
        this.antecedents = antecedents;
        this.marks = marks;
        this.meter = meter;
        trail = constraints.trail;
        arena = constraints.arena;
        order = constraints.order;
        minimisation = new Minimisation(trail, antecedents, marks);
        shrinking = new Shrinking(trail, antecedents, minimisation);
        reasons = new ReasonBumping(constraints, antecedents, marks);
    }

    void grow(int variables) {
        learned = new int[variables];
    }

    /** The highest level among the literals of a conflict. */
    int levelOf(int conflict, int binaryPartner) {
        antecedents.ofConflict(conflict, binaryPartner);
        int level = 0;
        for (int i = antecedents.from; i < antecedents.to; i++) {
            level = Math.max(level, trail.levelOf(antecedents.literals[i]));
        }
        return level;
    }

    /** Learns from a conflict that has a literal of the current level. A long search takes more care over it. */
    void analyse(int conflict, int binaryPartner, boolean isLongSearch) {
        resolveToFirstUip(conflict, binaryPartner);
        size = minimisation.minimise(learned, size);
        if (isLongSearch) size = shrinking.shrink(learned, size);
        minimisation.finish(learned, size);
        if (isLongSearch) work += reasons.bump(learned, size);
        marks.clear();
        meter.spend(work + minimisation.takeWork() + shrinking.takeWork());
        work = 0;
    }

    private void resolveToFirstUip(int conflict, int binaryPartner) {
        size = 1;
        antecedents.ofConflict(conflict, binaryPartner);
        int open = resolve(conflict);
        int position = trail.size;
        while (true) {
            int literal = trail.literals[--position];
            if (marks.of(variable(literal)) == Marks.NONE) continue;
            if (--open == 0) {
                learned[0] = not(literal);
                return;
            }
            antecedents.ofImplied(literal);
            open += resolve(trail.reasons[variable(literal)]);
        }
    }

    /** Takes in the antecedents on show, and returns how many new ones are of the current level. */
    private int resolve(int reason) {
        if (Reasons.isClause(reason) && arena.isLearned(reason)) glue.refresh(reason);
        int current = trail.level();
        boolean collapses =
                current > 1 && bundle != Literals.NONE && trail.isTrue(bundle) && trail.levelOf(bundle) == 1;
        int open = 0;
        int[] literals = antecedents.literals;
        for (int i = antecedents.from; i < antecedents.to; i++) {
            int literal = collapses && trail.levelOf(literals[i]) == 1 ? not(bundle) : literals[i];
            int variable = variable(literal);
            if (marks.of(variable) != Marks.NONE || trail.levels[variable] == 0) continue;
            marks.set(variable, Marks.SEEN);
            order.bump(variable, 1);
            if (trail.levels[variable] == current) open++;
            else learned[size++] = literal;
        }
        work += 4 + antecedents.to - antecedents.from;
        return open;
    }
}
