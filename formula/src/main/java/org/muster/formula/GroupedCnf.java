package org.muster.formula;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Hard clauses and soft groups of clauses, immutable, in the form that every algorithm here takes: variables and groups
 * are numbered densely from 0, each clause is sorted and no tautology, and the hard clauses come first, then the groups
 * in order. A group may be empty.
 */
public final class GroupedCnf {
    public static final int HARD = -1;

    private final int variables;
    private final int[][] clauses;
    private final int[] owners;
    /** Group g has the clauses from {@code starts[g + 1]} to {@code starts[g + 2]}, which holds for HARD too. */
    private final int[] starts;

    private final long size;

    private GroupedCnf(Builder builder, int groups) {
        variables = builder.dense.size();
        starts = new int[groups + 2];
        for (int i = 0; i < builder.owners.size(); i++) starts[builder.owners.getInt(i) + 2]++;
        for (int i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
        clauses = new int[builder.clauses.size()][];
        owners = new int[clauses.length];
        int[] next = starts.clone();
        long literals = 0;
        for (int i = 0; i < clauses.length; i++) {
            int owner = builder.owners.getInt(i);
            owners[next[owner + 1]] = owner;
            clauses[next[owner + 1]++] = builder.clauses.get(i);
            literals += builder.clauses.get(i).length;
        }
        size = literals + clauses.length + groups;
    }

    public int variables() {
        return variables;
    }

    public int groups() {
        return starts.length - 2;
    }

    /** Shared, and not to be changed. */
    public int[][] clauses() {
        return clauses;
    }

    /** The group of a clause, or {@link #HARD}. */
    public int owner(int clause) {
        return owners[clause];
    }

    public int firstClause(int group) {
        return starts[group + 1];
    }

    public int endClause(int group) {
        return starts[group + 2];
    }

    public int clauseCount(int group) {
        return endClause(group) - firstClause(group);
    }

    /** Literals, clauses and groups together, to which budgets are scaled. */
    public long size() {
        return size;
    }

    /** The hard clauses and the given groups, which are numbered by their place in the array. */
    public GroupedCnf restrictedTo(int[] groups, Meter meter) {
        Builder builder = new Builder(meter);
        for (int i = HARD; i < groups.length; i++) {
            int group = i == HARD ? HARD : groups[i];
            for (int clause = firstClause(group); clause < endClause(group); clause++) builder.add(i, clauses[clause]);
        }
        return builder.build(groups.length);
    }

    /** The same groups, with some of the clauses. */
    public GroupedCnf keeping(IntPredicate clauseIsKept, Meter meter) {
        Builder builder = new Builder(meter);
        for (int clause = 0; clause < clauses.length; clause++) {
            if (clauseIsKept.test(clause)) builder.add(owners[clause], clauses[clause]);
        }
        return builder.build(groups());
    }

    /** The same groups, of which some are empty, as their clauses have become hard. */
    public GroupedCnf hardened(IntPredicate groupIsHard, Meter meter) {
        Builder builder = new Builder(meter);
        for (int clause = 0; clause < clauses.length; clause++) {
            int owner = owners[clause];
            builder.add(owner == HARD || groupIsHard.test(owner) ? HARD : owner, clauses[clause]);
        }
        return builder.build(groups());
    }

    /** A clause that holds only if variable {@code variables() + group} is true or, if that variable drops it, false. */
    public int[] guarded(int clause, boolean drops) {
        if (owners[clause] == HARD) return clauses[clause];
        int[] extended = Arrays.copyOf(clauses[clause], clauses[clause].length + 1);
        int guard = variables + owners[clause];
        extended[extended.length - 1] = drops ? Literals.positive(guard) : Literals.negative(guard);
        return extended;
    }

    /** Adds the literals that every violation of a group makes true, as far as they are plain to see. */
    public void addViolation(int group, IntList literals) {
        if (clauseCount(group) != 1) return;
        for (int literal : clauses[firstClause(group)]) literals.add(Literals.not(literal));
    }

    /** Takes clauses in any order and over any variables. */
    public static final class Builder {
        private final Int2IntOpenHashMap dense = new Int2IntOpenHashMap();
        private final List<int[]> clauses = new ArrayList<>();
        private final IntArrayList owners = new IntArrayList();
        private final Meter meter;

        public Builder(Meter meter) {
            this.meter = meter;
            dense.defaultReturnValue(-1);
        }

        public void add(int group, int[] literals) {
            int[] clause = new int[literals.length];
            for (int i = 0; i < clause.length; i++) {
                clause[i] = Literals.renamed(literals[i], indexOf(Literals.variable(literals[i])));
            }
            addDense(group, clause);
        }

        /** As {@link #add}, for signed numbers. One builder takes one of the two kinds. */
        public void addDimacs(int group, int[] signed) {
            int[] clause = new int[signed.length];
            for (int i = 0; i < clause.length; i++) {
                int variable = indexOf(Math.abs(signed[i]));
                clause[i] = signed[i] > 0 ? Literals.positive(variable) : Literals.negative(variable);
            }
            addDense(group, clause);
        }

        private int indexOf(int variable) {
            int known = dense.putIfAbsent(variable, dense.size());
            return known >= 0 ? known : dense.size() - 1;
        }

        private void addDense(int group, int[] literals) {
            meter.spend(6 + 4L * literals.length);
            int[] clause = SortedInts.of(literals);
            if (Literals.isTautology(clause)) return;
            clauses.add(clause);
            owners.add(group);
        }

        /** By dense variable, the number under which it was added. */
        public int[] originalVariables() {
            int[] originals = new int[dense.size()];
            dense.int2IntEntrySet().fastForEach(entry -> originals[entry.getIntValue()] = entry.getIntKey());
            return originals;
        }

        public GroupedCnf build(int groups) {
            return new GroupedCnf(this, groups);
        }
    }
}
