package org.muster.formula.kernel;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.muster.formula.GroupedCnf;
import org.muster.solver.linear.Inequality;
import org.muster.solver.simplify.Simplifier;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Simplifies the hard clauses, and carries what they fix into the groups. Each set of groups stays as satisfiable as it
 * was, since only variables that no group and no sum has are eliminated.
 */
final class HardClauses {
    private final boolean[] isFact;
    /** By literal, a lesser one that is equivalent to it, or itself. */
    private final int[] equivalents;

    private HardClauses(int variables, int[][] hard, Meter meter) {
        isFact = new boolean[2 * variables];
        equivalents = SortedInts.range(2 * variables);
        LongOpenHashSet binaries = new LongOpenHashSet();
        for (int[] clause : hard) {
            meter.spend(4);
            if (clause.length == 1) isFact[clause[0]] = true;
            if (clause.length != 2) continue;
            binaries.add(pair(clause[0], clause[1]));
            if (!binaries.contains(pair(not(clause[0]), not(clause[1])))) continue;
            equivalents[clause[1]] = not(clause[0]);
            equivalents[not(clause[1])] = clause[0];
        }
    }

    private static long pair(int first, int second) {
        return (long) first << 32 | second;
    }

    /** The same groups. The variables that this takes out of them can be eliminated by the next call. */
    static GroupedCnf simplify(GroupedCnf formula, Meter meter) {
        int[][] clauses = formula.clauses();
        int firstSoft = formula.endClause(GroupedCnf.HARD);
        if (firstSoft == 0 || formula.hidesCount()) return formula;
        BitSet frozen = new BitSet();
        IntPredicate isSimplified = clause -> clause < firstSoft && formula.sum(clause) == null;
        List<int[]> plain = new ArrayList<>();
        for (int clause = 0; clause < clauses.length; clause++) {
            if (isSimplified.test(clause)) plain.add(clauses[clause]);
            else for (int literal : clauses[clause]) frozen.set(variable(literal));
        }
        int[][] hard = Simplifier.simplify(formula.variables(), plain.toArray(int[][]::new), frozen, meter)
                .clauses();
        HardClauses known = new HardClauses(formula.variables(), hard, meter);
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int[] clause : hard) builder.add(GroupedCnf.HARD, clause);
        for (int clause = 0; clause < clauses.length; clause++) {
            if (isSimplified.test(clause)) continue;
            if (known.changes(clauses[clause]))
                builder.add(formula.owner(clause), known.rewrite(formula.inequality(clause)));
            else builder.add(formula.owner(clause), formula, clause);
        }
        return builder.build(formula.groups());
    }

    private boolean changes(int[] literals) {
        for (int literal : literals) {
            if (isFact[literal] || isFact[not(literal)] || equivalents[literal] != literal) return true;
        }
        return false;
    }

    private Inequality rewrite(Inequality clause) {
        IntArrayList literals = new IntArrayList(clause.size());
        LongArrayList weights = new LongArrayList(clause.size());
        long degree = clause.degree();
        for (int i = 0; i < clause.size(); i++) {
            int literal = clause.literals()[i];
            if (isFact[literal]) degree -= clause.weights()[i];
            if (isFact[literal] || isFact[not(literal)]) continue;
            literals.add(equivalents[literal]);
            weights.add(clause.weights()[i]);
        }
        if (degree <= 0) return Inequality.atLeast(0);
        return new Inequality(literals.toIntArray(), weights.toLongArray(), degree);
    }
}
