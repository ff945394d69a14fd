package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Walks from the model of one correction set to those of others, by making a literal of a violated clause true (Bendík
 * and Černá 2020), and goes on from the sets that its caller takes. Most flips commute. So after one it tries only the
 * clauses that this has broken and the flips that were taken before it, which meets each combination once.
 */
public final class CorrectionRotation {

    /** One assignment: the literal that led to it, those still to try, and those taken but not yet followed. */
    private record Place(int entry, IntArrayList untried, IntArrayList taken) {}

    private final GroupedCnf formula;
    private final Assignment assignment;
    private final Meter meter;
    private final Deque<Place> path = new ArrayDeque<>();
    private final IntArrayList groups = new IntArrayList();

    public CorrectionRotation(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        assignment = new Assignment(formula.variables(), formula.clauses(), formula.weights(), meter);
    }

    public void start(Trail model) {
        assignment.copy(model);
        path.clear();
        enter(Literals.NONE, new IntArrayList());
    }

    private void enter(int entry, IntArrayList untried) {
        meter.spend(20 + assignment.violatedCount());
        for (int i = 0; i < assignment.violatedCount(); i++) {
            int[] clause = formula.clauses()[assignment.violatedAt(i)];
            if (entry != Literals.NONE && !SortedInts.contains(clause, not(entry))) continue;
            for (int literal : clause) {
                if (literal != not(entry)) untried.add(literal);
            }
        }
        path.push(new Place(entry, untried, new IntArrayList()));
    }

    public boolean isOver() {
        return path.isEmpty();
    }

    /** Makes one move, and gives the correction set that it tries, ascending, if that is taken. */
    public int @Nullable [] step(Predicate<int[]> takes) {
        Place place = path.element();
        if (!place.untried().isEmpty()) {
            int literal = place.untried().popInt();
            int[] correction = violatedAfter(literal);
            if (correction == null || !takes.test(correction)) return null;
            place.taken().add(literal);
            return correction;
        }
        if (place.taken().isEmpty()) {
            if (path.pop().entry() != Literals.NONE) assignment.flip(variable(place.entry()));
        } else {
            int literal = place.taken().popInt();
            assignment.flip(variable(literal));
            enter(literal, place.taken().clone());
        }
        return null;
    }

    /** The groups that are violated once a literal is true, or null if that is not worth a look. */
    private int @Nullable [] violatedAfter(int literal) {
        groups.clear();
        if (assignment.isTrue(literal) || !addBroken(literal)) return null;
        meter.spend(10 + 3L * assignment.violatedCount());
        int stay = 0;
        for (int i = 0; i < assignment.violatedCount(); i++) {
            int clause = assignment.violatedAt(i);
            if (SortedInts.contains(formula.clauses()[clause], literal)
                    && assignment.surplus(clause) + formula.weightOf(clause, literal) >= 0) continue;
            groups.add(formula.owner(clause));
            stay++;
        }
        return stay == assignment.violatedCount() ? null : SortedInts.of(groups.toIntArray());
    }

    /** Returns false if the literal would break a hard clause, or too many others. */
    private boolean addBroken(int literal) {
        int[] clauses = assignment.occurrences(not(literal));
        int read = 0;
        boolean isPromising = true;
        for (; read < clauses.length && isPromising; read++) {
            if (assignment.surplus(clauses[read]) >= formula.weightOf(clauses[read], not(literal))) continue;
            int group = formula.owner(clauses[read]);
            if (!groups.contains(group)) groups.add(group);
            isPromising = group != GroupedCnf.HARD && groups.size() <= FormulaTuning.MOST_BROKEN_BY_FLIP;
        }
        meter.spend(4 + read / 4);
        return isPromising;
    }
}
