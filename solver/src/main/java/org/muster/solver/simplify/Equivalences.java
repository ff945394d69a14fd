package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Literals on a cycle of binary clauses are equivalent, and one stands for all. A frozen variable that is replaced stays
 * tied to its representative by two binary clauses. The cycles are found by Tarjan's algorithm.
 */
final class Equivalences {
    private static final int FINISHED = Integer.MAX_VALUE;

    private final Clauses clauses;
    private final Meter meter;
    private final int[] representatives;
    /** By literal: 0 until it is reached, then the lowest place on the stack, from 1, that it is known to lead to. */
    private final int[] lows;

    private final IntArrayList stack = new IntArrayList();
    /** The path of the search: triples of a literal, its place on the stack, and how many clauses it has yet to try. */
    private final IntArrayList path = new IntArrayList();

    private int seenClauses;

    Equivalences(Clauses clauses, Meter meter) {
        this.clauses = clauses;
        this.meter = meter;
        representatives = SortedInts.range(2 * clauses.variables());
        lows = new int[representatives.length];
    }

    void substitute() {
        Arrays.fill(lows, 0);
        meter.spend(lows.length / 8);
        // A new cycle passes through a new clause.
        for (; seenClauses < clauses.end(); seenClauses++) {
            int[] clause = clauses.literals(seenClauses);
            if (clause.length == 2 && lows[clause[0]] == 0) searchFrom(clause[0]);
        }
        IntArrayList replaced = new IntArrayList();
        for (int variable = 0; variable < clauses.variables() && !clauses.isContradictory(); variable++) {
            if (representatives[positive(variable)] != positive(variable)) replaced.add(positive(variable));
        }
        replaced.forEach(this::rewriteClausesOf);
        replaced.forEach(this::tie);
        seenClauses = clauses.end();
    }

    private void searchFrom(int root) {
        enter(root);
        while (!path.isEmpty()) {
            int untried = path.popInt();
            int literal = path.peekInt(1);
            if (untried == 0) {
                leave(literal);
                continue;
            }
            path.push(untried - 1);
            meter.spend(3);
            int[] clause = clauses.literals(clauses.occurrences(not(literal))[untried - 1]);
            if (clause.length != 2) continue;
            int implied = clause[0] ^ clause[1] ^ not(literal);
            if (lows[implied] == 0) enter(implied);
            else lows[literal] = Math.min(lows[literal], lows[implied]);
        }
    }

    private void enter(int literal) {
        stack.push(literal);
        lows[literal] = stack.size();
        path.push(literal);
        path.push(stack.size());
        path.push(clauses.count(not(literal)));
    }

    private void leave(int literal) {
        int place = path.popInt();
        path.popInt();
        if (lows[literal] == place) closeComponent(place - 1);
        else lows[path.peekInt(2)] = Math.min(lows[path.peekInt(2)], lows[literal]);
    }

    private void closeComponent(int from) {
        int best = stack.getInt(from);
        for (int i = from; i < stack.size(); i++) {
            if (rank(stack.getInt(i)) < rank(best)) best = stack.getInt(i);
        }
        while (stack.size() > from) {
            int literal = stack.popInt();
            if (literal == not(best)) {
                clauses.logDerived(literal);
                clauses.add();
            }
            lows[literal] = FINISHED;
            representatives[literal] = best;
            representatives[not(literal)] = not(best);
        }
    }

    /** Frozen variables come first. The sign plays no part, so that a component and its mirror image agree. */
    private long rank(int literal) {
        return variable(literal) + (clauses.isFrozen(variable(literal)) ? 0L : clauses.variables());
    }

    private void rewriteClausesOf(int replaced) {
        for (int literal = replaced; literal <= not(replaced); literal++) {
            int[] list = clauses.occurrences(literal);
            for (int i = clauses.count(literal) - 1; i >= 0; i--) {
                int[] image = clauses.literals(list[i]).clone();
                for (int k = 0; k < image.length; k++) image[k] = representatives[image[k]];
                clauses.remove(list[i]);
                int[] sorted = SortedInts.of(image);
                if (!Literals.isTautology(sorted)) clauses.add(sorted);
            }
        }
    }

    private void tie(int replaced) {
        for (int literal = replaced; literal <= not(replaced); literal++) {
            int[] link = SortedInts.of(literal, not(representatives[literal]));
            if (clauses.isFrozen(variable(literal))) clauses.add(link);
            else clauses.removals.add(literal, link);
            representatives[literal] = literal;
        }
    }
}
