package org.muster.engine.diagram;

import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.MusDiagram;
import org.muster.formula.GroupedCnf;

/**
 * Builds "the selected groups are satisfiable" as a BDD, by eliminating the formula's variables one by one, and from it
 * all MUSes. The variables stand above the selectors, in their order of elimination, so the next one is always on top.
 */
final class BucketElimination implements Construction {
    private final Diagrams diagrams;
    private final GroupedCnf formula;
    private final int[] groups;
    private final int[] positions;
    private final int variables;

    /** The two cofactors of the bucket at work, then the conjuncts. A used conjunct becomes true. */
    private final IntArrayList functions = IntArrayList.of(ONE, ONE);

    /** By level: the places of the conjuncts with that top variable. The last holds those over selectors alone. */
    private final IntArrayList[] buckets;

    private int level;
    private @Nullable MusDiagram result;

    /** The groups are given from the top of the diagram down, and the variables by their positions. */
    BucketElimination(GroupedCnf formula, int[] groups, int[] positions, Diagrams diagrams) {
        this.formula = formula;
        this.groups = groups;
        this.positions = positions;
        this.diagrams = diagrams;
        variables = formula.variables();
        buckets = new IntArrayList[variables + 1];
        Arrays.setAll(buckets, i -> new IntArrayList());
    }

    private void fileClauses() {
        for (int i = GroupedCnf.HARD; i < groups.length; i++) {
            int group = i == GroupedCnf.HARD ? i : groups[i];
            int unselected = i == GroupedCnf.HARD ? ZERO : diagrams.table.bdd(variables + i, ONE, ZERO);
            for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
                file(diagrams.clause(formula.clauses()[clause], positions, unselected));
            }
        }
    }

    private void file(int function) {
        buckets[Math.min(diagrams.table.level(function), variables)].add(functions.size());
        functions.add(function);
    }

    @Override
    public @Nullable MusDiagram advance(long budget) {
        if (functions.size() == 2) fileClauses();
        if (result == null && !diagrams.within(budget, this::eliminate)) return null;
        return Objects.requireNonNull(result).minimise(budget) ? result : null;
    }

    /** The number of variables that are gone, and one more once the BDD is whole. */
    int progress() {
        return result == null ? level : level + 1;
    }

    /** Can be cut off in any operation, and run again. */
    private void eliminate() {
        for (; level < variables; level++) {
            conjoin(buckets[level]);
            file(diagrams.or(functions.getInt(0), functions.getInt(1)));
            functions.set(0, ONE);
            functions.set(1, ONE);
        }
        conjoin(buckets[variables]);
        result = new MusDiagram(diagrams, functions.getInt(0), groups, variables);
    }

    /** Conjoins the two cofactors apart, as the variable itself is about to go. Clauses, being small, come first. */
    private void conjoin(IntArrayList bucket) {
        for (int i = 0; i < bucket.size(); i++) {
            int function = functions.getInt(bucket.getInt(i));
            if (function == ONE) continue;
            boolean splits = level < variables;
            functions.set(0, diagrams.and(functions.getInt(0), splits ? diagrams.table.low(function) : function));
            if (splits) functions.set(1, diagrams.and(functions.getInt(1), diagrams.table.high(function)));
            functions.set(bucket.getInt(i), ONE);
            diagrams.tidy(functions);
        }
    }

    @Override
    public void close() {
        diagrams.close();
    }
}
