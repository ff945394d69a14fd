package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Finds the hard clauses that matter to some groups, in time that depends on those alone. It keeps one model of the hard
 * clauses. A true literal is in doubt once a chosen clause holds its negation, and a hard clause is chosen once all its
 * true literals are in doubt. The other true literals satisfy all other hard clauses and harm no chosen one, so the
 * same sets of the groups are satisfiable with the chosen clauses as with all.
 */
final class HardPart {
    private final GroupedCnf formula;
    private final Meter meter;
    private final boolean satisfiable;
    /** By true literal, its hard clauses. */
    private final int[][] supported;
    /** By hard clause, its true literals that are not in doubt. */
    private final int[] supports;

    private final boolean[] isInDoubt;
    private final IntArrayList doubted = new IntArrayList();

    HardPart(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        supports = new int[formula.clauseCount(GroupedCnf.HARD)];
        Solver solver = new Solver(formula.variables(), meter);
        for (int clause = 0; clause < supports.length; clause++) solver.addClause(formula.clauses()[clause]);
        satisfiable = solver.isSatisfiable();
        supported = Adjacency.invert(formula.clauses(), supports.length, 2 * formula.variables(), meter);
        for (int literal = 0; literal < supported.length; literal++) {
            if (!solver.trail().isTrue(literal)) supported[literal] = IntArrays.EMPTY_ARRAY;
            for (int clause : supported[literal]) supports[clause]++;
            meter.spend(1 + supported[literal].length);
        }
        isInDoubt = new boolean[supported.length];
    }

    /** As {@link GroupedCnf#restrictedTo}, without the hard clauses that do not matter. */
    GroupedCnf restrictedTo(int[] groups) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        if (!satisfiable) builder.add(GroupedCnf.HARD, new int[0]);
        for (int i = 0; i < groups.length; i++) {
            for (int clause = formula.firstClause(groups[i]); clause < formula.endClause(groups[i]); clause++)
                choose(clause, i, builder);
        }
        for (int done = 0; done < doubted.size(); done++) {
            meter.spend(supported[doubted.getInt(done)].length);
            for (int clause : supported[doubted.getInt(done)]) {
                if (--supports[clause] == 0) choose(clause, GroupedCnf.HARD, builder);
            }
        }
        while (!doubted.isEmpty()) trust(doubted.popInt());
        return builder.build(groups.length);
    }

    private void choose(int clause, int owner, GroupedCnf.Builder builder) {
        builder.add(owner, formula.clauses()[clause]);
        for (int literal : formula.clauses()[clause]) {
            if (!isInDoubt[not(literal)]) doubted.add(not(literal));
            isInDoubt[not(literal)] = true;
        }
    }

    private void trust(int literal) {
        isInDoubt[literal] = false;
        for (int clause : supported[literal]) supports[clause]++;
    }
}
