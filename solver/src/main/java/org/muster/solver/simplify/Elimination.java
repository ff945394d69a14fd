package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.LONGEST_RESOLVENT;
import static org.muster.solver.work.SolverTuning.MOST_RESOLVED_PAIRS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * Bounded variable elimination (Eén and Biere 2005): replaces the clauses of a variable by their resolvents, if those
 * are no more. The variables with the fewest pairs to resolve go first.
 */
final class Elimination {
    private final Clauses clauses;
    private final Subsumption subsumption;
    private final Definitions definitions;
    private final Meter meter;
    /** The number of pairs when it was queued, then the variable. */
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    /** The resolvents end to end, as most are made in vain. */
    private final IntArrayList resolvents = new IntArrayList();

    private final IntArrayList ends = new IntArrayList();

    Elimination(Clauses clauses, Subsumption subsumption, Meter meter) {
        this.clauses = clauses;
        this.subsumption = subsumption;
        this.meter = meter;
        definitions = new Definitions(clauses, meter);
    }

    /** Goes on until no variable is worth a try, or the meter reads {@code end}. Returns whether any has gone. */
    boolean run(long end) {
        boolean progress = false;
        while (!clauses.isContradictory() && !meter.reached(end)) {
            if (queue.isEmpty()) {
                for (int variable : clauses.takeTouched()) enqueue(variable);
                if (queue.isEmpty()) break;
            }
            long entry = queue.dequeueLong();
            int variable = (int) entry;
            meter.spend(20);
            if (pairs(variable) > entry >> 32) {
                enqueue(variable);
            } else if (occurrences(variable) > 0 && resolveAll(variable)) {
                replaceClausesOf(variable);
                subsumption.run(end);
                progress = true;
            }
        }
        return progress;
    }

    private void enqueue(int variable) {
        meter.spend(4);
        if (occurrences(variable) > 0 && pairs(variable) <= MOST_RESOLVED_PAIRS)
            queue.enqueue(pairs(variable) << 32 | variable);
    }

    private long pairs(int variable) {
        return (long) clauses.count(positive(variable)) * clauses.count(negative(variable));
    }

    private int occurrences(int variable) {
        return clauses.count(positive(variable)) + clauses.count(negative(variable));
    }

    /** Makes the resolvents, and returns whether they are few and short enough. */
    private boolean resolveAll(int variable) {
        resolvents.clear();
        ends.clear();
        int[] positives = clauses.occurrences(positive(variable));
        int[] negatives = clauses.occurrences(negative(variable));
        boolean defined = pairs(variable) > 1 && definitions.find(variable);
        for (int i = 0; i < clauses.count(positive(variable)); i++) {
            for (int j = 0; j < clauses.count(negative(variable)); j++) {
                if (defined && definitions.contains(positives[i]) == definitions.contains(negatives[j])) continue;
                int start = resolvents.size();
                if (resolve(clauses.literals(positives[i]), clauses.literals(negatives[j]), variable))
                    ends.add(resolvents.size());
                else resolvents.size(start);
                if (ends.size() > occurrences(variable) || resolvents.size() - start > LONGEST_RESOLVENT) return false;
            }
        }
        return true;
    }

    /** Merges two sorted clauses. Returns false if that gives a tautology. */
    private boolean resolve(int[] first, int[] second, int pivot) {
        meter.spend(2 + (first.length + second.length) / 2);
        int i = 0;
        int j = 0;
        while (i < first.length || j < second.length) {
            int left = i < first.length ? first[i] : Integer.MAX_VALUE;
            int right = j < second.length ? second[j] : Integer.MAX_VALUE;
            int least = Math.min(left, right);
            if (left == least) i++;
            if (right == least) j++;
            if (variable(least) == pivot) continue;
            if (left == not(right)) return false;
            resolvents.add(least);
        }
        return true;
    }

    private void replaceClausesOf(int variable) {
        for (int literal = positive(variable); literal <= negative(variable); literal++) {
            int[] list = clauses.occurrences(literal);
            for (int i = clauses.count(literal) - 1; i >= 0; i--) {
                clauses.removals.add(literal, clauses.literals(list[i]));
                clauses.remove(list[i]);
            }
        }
        for (int i = 0; i < ends.size(); i++) {
            clauses.add(Arrays.copyOfRange(resolvents.elements(), i == 0 ? 0 : ends.getInt(i - 1), ends.getInt(i)));
        }
    }
}
