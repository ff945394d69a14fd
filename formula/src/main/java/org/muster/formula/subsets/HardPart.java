package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Finds the hard clauses that matter to some groups, in time that depends on those alone. It keeps one model of the hard
 * clauses. A true literal is in doubt once a chosen clause holds its negation, and a hard clause is chosen once all its
 * true literals are in doubt. The other true literals satisfy all other hard clauses and harm no chosen one, so the
 * same sets of the groups are satisfiable with the chosen clauses as with all. Immutable.
 */
public final class HardPart {
    private final GroupedCnf formula;
    private final boolean satisfiable;
    private final boolean[] model;

    /** By true literal, its hard clauses. */
    private final int[][] supported;

    /** By hard clause, how many of its true literals must be in doubt for it to be chosen: all, or one of a sum. */
    private final int[] supports;

    public HardPart(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        supports = new int[formula.clauseCount(GroupedCnf.HARD)];
        Solver solver = FormulaSolver.ofHardClauses(formula, meter).solver;
        satisfiable = solver.isSatisfiable();
        model = new boolean[formula.variables()];
        for (int variable = 0; variable < model.length; variable++)
            model[variable] = solver.trail().isTrue(positive(variable));
        supported = Adjacency.invert(formula.clauses(), supports.length, 2 * formula.variables(), meter);
        for (int literal = 0; literal < supported.length; literal++) {
            if (!solver.trail().isTrue(literal)) supported[literal] = IntArrays.EMPTY_ARRAY;
            for (int clause : supported[literal])
                supports[clause] = formula.sum(clause) == null ? supports[clause] + 1 : 1;
            meter.spend(1 + supported[literal].length);
        }
    }

    /**
     * As {@link GroupedCnf#restrictedTo}, without the hard clauses that do not matter, and with the signs turned so that
     * the model is all false. Appending groups only appends variables and hard clauses, each of which has a negative
     * literal whose negation did not occur before.
     */
    public GroupedCnf restrictedTo(int[] groups, Meter meter) {
        Choice choice = new Choice(meter);
        if (!satisfiable) choice.builder.add(GroupedCnf.HARD, new int[0]);
        for (int i = 0; i < groups.length; i++) {
            for (int clause = formula.firstClause(groups[i]); clause < formula.endClause(groups[i]); clause++)
                choice.add(clause, i);
            choice.addUnsupported();
        }
        return choice.builder.build(groups.length);
    }

    private final class Choice {
        final GroupedCnf.Builder builder;
        private final Meter meter;
        private final IntSet inDoubt = new IntOpenHashSet();
        private final IntArrayList newlyInDoubt = new IntArrayList();
        private final Int2IntOpenHashMap lostSupports = new Int2IntOpenHashMap();

        Choice(Meter meter) {
            this.meter = meter;
            builder = new GroupedCnf.Builder(meter);
        }

        void add(int clause, int owner) {
            int[] literals = formula.clauses()[clause].clone();
            for (int i = 0; i < literals.length; i++) {
                int negation = not(literals[i]);
                if (supported[negation].length > 0 && inDoubt.add(negation)) newlyInDoubt.push(negation);
                if (model[variable(negation)]) literals[i] = negation;
            }
            builder.add(owner, formula, clause, literals);
        }

        void addUnsupported() {
            while (!newlyInDoubt.isEmpty()) {
                int[] clauses = supported[newlyInDoubt.popInt()];
                meter.spend(2L * clauses.length);
                for (int clause : clauses) {
                    if (lostSupports.addTo(clause, 1) + 1 == supports[clause]) add(clause, GroupedCnf.HARD);
                }
            }
        }
    }
}
