package org.muster.prover;

import static org.muster.prover.PartialAssignment.NONE;
import static org.muster.prover.SupportedClauses.first;
import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.function.IntPredicate;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Searches for a model near the baseline, which lends its value to every variable that is not assigned. It propagates
 * and decides only within clauses that this full assignment violates, so a literal that agrees with the baseline costs
 * nothing, and the part of a model that a question leaves alone is never visited. Violated clauses are mended breadth
 * first, which keeps reasons short.
 *
 * <p>Most decisions have nothing to do with each other, so a conflict takes back no level below its own (chronological
 * backtracking: Nadel and Ryvchin 2018). There are no restarts: hard questions belong to a {@link Fallback}.
 */
final class NearbySearch {
    private final SupportedClauses clauses;
    private final SumStack sums;
    private final PartialAssignment assignment;
    private final ViolatedSums violatedSums;
    private final IntPredicate isExcluded;
    private final ConflictAnalysis analysis;
    private final FlipCosts costs = new FlipCosts();

    /**
     * Clauses that were found violated with several ways to mend them, and the complements of sums that may need more than
     * their last clause. Those before {@link #nextOpen} are dealt with.
     */
    private final IntArrayList open = new IntArrayList();

    /** The sums that may have become violated. None is left when a decision is made. */
    private final IntLinkedOpenHashSet unchecked = new IntLinkedOpenHashSet();

    /** For each decision, three numbers: its position on the trail, its clause's among the open ones, and their count. */
    private final IntArrayList decisions = new IntArrayList();

    private int nextOpen;
    /** The flips before this position on the trail have had their clauses visited. */
    private int head;

    /** The sums are checked each time that a layer of the breadth-first search has been visited. */
    private int endOfLayer;

    private int conflict = NONE;
    private long work;
    private int dearestFlip = NONE;
    private int mostWork;

    /** @param isExcluded tells by its owner whether a clause is to be ignored */
    NearbySearch(SupportedClauses clauses, SumStack sums, PartialAssignment assignment, IntPredicate isExcluded) {
        this.clauses = clauses;
        this.sums = sums;
        violatedSums = new ViolatedSums(clauses, assignment);
        this.assignment = assignment;
        this.isExcluded = isExcluded;
        analysis = new ConflictAnalysis(clauses, assignment);
        grow(assignment.variables());
    }

    void grow(int variables) {
        analysis.grow(variables);
        costs.grow(variables);
    }

    /** Adds a clause of the question, before the search starts. */
    void add(int[] literals, int owner) {
        int clause = clauses.add(literals, literals.length, owner);
        if (literals.length > 1) {
            if (!support(clause)) open.add(clause);
        } else if (literals.length == 0 || assignment.isFalse(literals[0])) {
            if (conflict == NONE) conflict = clause;
        } else if (!assignment.isTrue(literals[0])) {
            assignment.assign(literals[0], clause, 0);
        }
    }

    /** Has the search look at a sum. */
    void check(int sum) {
        unchecked.add(sum);
    }

    /** Watches a literal that is true in the baseline, if there is one: the one whose flip is taken back first. */
    private boolean support(int clause) {
        int best = NONE;
        for (int at = first(clause); at < clauses.end(clause); at++) {
            int literal = clauses.arena[at];
            if (clauses.baseline[literal] && (best == NONE || flipLevel(literal) > flipLevel(best))) best = literal;
        }
        if (best != NONE) clauses.support(clause, best);
        return best != NONE;
    }

    private int flipLevel(int literal) {
        return assignment.isFalse(literal) ? assignment.level(literal) : Integer.MAX_VALUE;
    }

    /** After a stop it can be run again, and goes on from where it was. */
    Outcome run(long budget, Meter meter) {
        long end = meter.after(budget);
        for (long charged = work; ; ) {
            meter.spend(work - charged);
            charged = work;
            if (conflict != NONE) {
                int level = highestLevel(conflict, NONE);
                if (level == 0) return Outcome.NONE;
                if (meter.reached(end)) return Outcome.PAUSED;
                learn(level);
            } else if (head < endOfLayer) {
                int literal = assignment.trail.getInt(head++);
                if (!clauses.baseline[literal]) propagate(literal);
            } else if (!unchecked.isEmpty()) {
                // Unlike clauses, sums can take quadratic work without any conflict.
                if (meter.reached(end)) return Outcome.PAUSED;
                visitSum(unchecked.removeFirstInt());
            } else if (head < assignment.trail.size()) {
                endOfLayer = assignment.trail.size();
            } else if (nextOpen < open.size()) {
                costs.endDecision(work);
                int next = open.getInt(nextOpen++);
                if (next < 0) check(~next);
                else mend(next);
            } else {
                return Outcome.FOUND;
            }
        }
    }

    private void propagate(int flip) {
        int falsified = not(flip);
        int expected = clauses.workToFalsify(falsified);
        if (expected > mostWork) dearestFlip = flip;
        mostWork = Math.max(mostWork, expected);
        work += 4 + sums.occurrences.sizes[falsified];
        for (int i = 0; i < sums.occurrences.sizes[falsified]; i++) check(sums.occurrences.lists[falsified][i]);
        followEdges(falsified);
        visitSupportedBy(falsified);
    }

    private void followEdges(int falsified) {
        int[] edges = clauses.edges.lists[falsified];
        int end = clauses.edges.sizes[falsified];
        work += end / 4;
        for (int i = nextViolated(edges, 0, end); i < end && conflict == NONE; i = nextViolated(edges, i + 2, end)) {
            if (isExcluded.test(clauses.owner(edges[i + 1]))) continue;
            if (assignment.isFalse(edges[i])) conflict = edges[i + 1];
            else assignment.assign(edges[i], edges[i + 1], assignment.level(falsified));
        }
    }

    /** Most edges hold, and a loop without calls passes them far more quickly. */
    private int nextViolated(int[] edges, int from, int end) {
        boolean[] baseline = clauses.baseline;
        boolean[] assigned = assignment.assigned;
        for (int i = from; i < end; i += 2) {
            if (!assigned[edges[i]] && (!baseline[edges[i]] || assigned[not(edges[i])])) return i;
        }
        return end;
    }

    private void visitSupportedBy(int falsified) {
        for (int index = 0; index < clauses.sizes[falsified] && conflict == NONE; work += 2) {
            int clause = clauses.lists[falsified][index];
            int support = visit(clause);
            if (support == NONE) {
                index++;
            } else {
                clauses.release(falsified, index);
                clauses.support(clause, support);
            }
        }
    }

    /** Gives another support for a clause that has lost its own. Without one, it deals with the clause as it stands. */
    private int visit(int clause) {
        int[] arena = clauses.arena;
        boolean[] assigned = assignment.assigned;
        int unassigned = 0;
        int last = NONE;
        for (int at = first(clause), end = clauses.end(clause); at < end; at++) {
            int literal = arena[at];
            if (assigned[not(literal)]) continue;
            if (clauses.baseline[literal]) return literal;
            if (assigned[literal]) return NONE;
            unassigned++;
            last = literal;
        }
        work += clauses.size(clause) / 4;
        if (isExcluded.test(clauses.owner(clause))) return NONE;
        if (unassigned == 0) conflict = clause;
        else if (unassigned == 1) imply(last, clause);
        else open.add(clause);
        return NONE;
    }

    private void visitSum(int sum) {
        if (isExcluded.test(sums.owner(sum))) return;
        work += 2 + sums.get(sum).size() / 4;
        int clause = violatedSums.clauseFor(sums.get(sum), sums.owner(sum));
        if (clause == NONE) return;
        work += sums.get(sum).size();
        support(clause);
        visit(clause);
        open.add(~sum);
    }

    /** Makes an open clause true by its cheapest literal. */
    private void mend(int clause) {
        work += 2 + clauses.size(clause) / 4;
        int unassigned = 0;
        int best = NONE;
        long least = Long.MAX_VALUE;
        for (int at = first(clause), end = clauses.end(clause); at < end; at++) {
            int literal = clauses.arena[at];
            if (assignment.isTrue(literal)) return;
            if (assignment.isFalse(literal)) continue;
            unassigned++;
            long cost = costs.of(literal, clauses.workToFalsify(not(literal)));
            if (cost < least) best = literal;
            least = Math.min(least, cost);
        }
        if (unassigned == 0) conflict = clause;
        else if (unassigned == 1) imply(best, clause);
        else decide(best);
    }

    private void decide(int literal) {
        decisions.add(assignment.trail.size());
        decisions.add(nextOpen - 1);
        decisions.add(open.size());
        assignment.assign(literal, NONE, decisions.size() / 3);
        costs.beginDecision(literal, work);
    }

    private void imply(int literal, int reason) {
        assignment.assign(literal, reason, decisions.isEmpty() ? 0 : highestLevel(reason, literal));
    }

    private int highestLevel(int clause, int except) {
        int level = 0;
        for (int at = first(clause), end = clauses.end(clause); at < end; at++) {
            if (clauses.arena[at] != except) level = Math.max(level, assignment.level(clauses.arena[at]));
        }
        return level;
    }

    private void learn(int level) {
        int learned = analysis.learn(conflict, level);
        if (learned != conflict) support(learned);
        int decision = 3 * (level - 1);
        head = decisions.getInt(decision);
        endOfLayer = head;
        nextOpen = decisions.getInt(decision + 1);
        open.size(decisions.getInt(decision + 2));
        decisions.size(decision);
        costs.fail(assignment.trail.getInt(head));
        work += 2L * (assignment.trail.size() - head + clauses.size(learned));
        assignment.backtrack(level, head);
        conflict = NONE;
        imply(analysis.asserted(), learned);
    }

    /** Of a model that was found: its literals that are false in the baseline. */
    IntArrayList changes() {
        IntArrayList changes = new IntArrayList(assignment.trail.size());
        for (int i = 0; i < assignment.trail.size(); i++) {
            if (!clauses.baseline[assignment.trail.getInt(i)]) changes.add(assignment.trail.getInt(i));
        }
        return changes;
    }

    /** The flip with most clauses to deal with, or {@link PartialAssignment#NONE}. */
    int dearestFlip() {
        return dearestFlip;
    }

    /** After a refutation: the owners of the clauses that it rests on, ascending. */
    int[] core() {
        return analysis.owners(conflict);
    }

    /** Readies it for the next search. The caller removes the clauses that were added or learned. */
    void clear() {
        assignment.backtrack(0, 0);
        analysis.clear();
        costs.endDecision(work);
        open.clear();
        while (!unchecked.isEmpty()) unchecked.removeLastInt();
        decisions.clear();
        nextOpen = 0;
        head = 0;
        endOfLayer = 0;
        dearestFlip = NONE;
        mostWork = 0;
        conflict = NONE;
    }

    /** Forgets what earlier searches have shown about which flips are dear. */
    void forgetCosts() {
        costs.clear();
    }
}
