package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.muster.solver.work.Meter;

/** Walks the implication graph back to what is at fault: the decisions, or the reasons on the way. */
final class Cores {
    private final Trail trail;
    private final Antecedents antecedents;
    private final Marks marks;
    private final Meter meter;

    Cores(Trail trail, Antecedents antecedents, Marks marks, Meter meter) {
        this.trail = trail;
        this.antecedents = antecedents;
        this.marks = marks;
        this.meter = meter;
    }

    /** Collects a false literal, and the decisions that make it false. */
    void decisionsAgainst(int failed, IntArrayList core) {
        core.add(failed);
        reach(failed, 1);
        collectDecisions(core);
    }

    void decisionsBehind(int conflict, int binaryPartner, IntArrayList core) {
        antecedents.ofConflict(conflict, binaryPartner);
        reachAntecedents(1);
        collectDecisions(core);
    }

    /** Reports the reasons that make a literal false, those of facts too. */
    void reasonsAgainst(int failed, IntConsumer reasons) {
        reach(failed, 0);
        reportReasons(0, reasons);
    }

    /** Reports a conflict and the reasons by which it follows from the negation of a clause, those of facts too. */
    void reasonsBehind(int conflict, int binaryPartner, int[] clause, int size, IntConsumer reasons) {
        for (int i = 0; i < size; i++) reach(clause[i], 0);
        reasons.accept(conflict);
        antecedents.ofConflict(conflict, binaryPartner);
        reachAntecedents(0);
        reportReasons(size, reasons);
    }

    private void collectDecisions(IntArrayList core) {
        reachAncestors(0, 1);
        for (int i = 0; i < marks.count; i++) {
            if (trail.reasons[marks.variables[i]] == Reasons.NONE) core.add(trail.literalOf(marks.variables[i]));
        }
        marks.clear();
    }

    private void reportReasons(int from, IntConsumer reasons) {
        reachAncestors(from, 0);
        for (int i = from; i < marks.count; i++) reasons.accept(trail.reasons[marks.variables[i]]);
        marks.clear();
    }

    private void reachAncestors(int from, int lowestLevel) {
        for (int i = from; i < marks.count; i++) {
            if (trail.reasons[marks.variables[i]] == Reasons.NONE) continue;
            antecedents.ofImplied(trail.literalOf(marks.variables[i]));
            reachAntecedents(lowestLevel);
        }
        meter.spend(2L * marks.count);
    }

    private void reachAntecedents(int lowestLevel) {
        for (int i = antecedents.from; i < antecedents.to; i++) reach(antecedents.literals[i], lowestLevel);
    }

    private void reach(int literal, int lowestLevel) {
        if (marks.of(variable(literal)) == Marks.NONE && trail.levelOf(literal) >= lowestLevel)
            marks.set(variable(literal), Marks.SEEN);
    }
}
