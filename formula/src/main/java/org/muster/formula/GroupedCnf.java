package org.muster.formula;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Hard clauses and soft groups of clauses, immutable, in the form that every algorithm here takes: variables and groups
 * are numbered densely from 0, each clause is sorted and no tautology, and the hard clauses come first, then the groups
 * in order. A group may be empty.
 *
 * <p>A clause may have weights, and a degree that those of its true literals must reach. It is then called a <i>sum</i>. As
 * with a plain clause, making one of its literals true never harms it, so code that follows only the signs of literals
 * need not tell the two apart. Code that evaluates or resolves clauses must.
 */
public final class GroupedCnf {
    public static final int HARD = -1;

    private final int variables;
    private final int[][] clauses;
    /** By clause, or empty if there is none. */
    private final @Nullable Inequality[] sums;

    private final int[] owners;
    /** Group g has the clauses from {@code starts[g + 1]} to {@code starts[g + 2]}, which holds for HARD too. */
    private final int[] starts;

    private final long size;
    private final boolean hidesCount;

    private GroupedCnf(Builder builder, int groups) {
        variables = builder.dense.size();
        hidesCount = builder.hidesCount;
        starts = new int[groups + 2];
        for (int i = 0; i < builder.owners.size(); i++) starts[builder.owners.getInt(i) + 2]++;
        for (int i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
        clauses = new int[builder.clauses.size()][];
        owners = new int[clauses.length];
        sums = new Inequality[builder.sums.isEmpty() ? 0 : clauses.length];
        int[] next = starts.clone();
        long literals = 0;
        for (int i = 0; i < clauses.length; i++) {
            int owner = builder.owners.getInt(i);
            owners[next[owner + 1]] = owner;
            if (i < builder.sums.size()) sums[next[owner + 1]] = builder.sums.get(i);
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

    /** The literals of each clause, plain or not. Shared, and not to be changed. */
    public int[][] clauses() {
        return clauses;
    }

    public boolean hasSums() {
        return sums.length > 0;
    }

    /**
     * Whether it, or the formula that it was taken from, was refuted by at-most-ones that hide in its clauses, where resolution
     * had failed. Resolving or eliminating would hide them for good.
     */
    public boolean hidesCount() {
        return hidesCount;
    }

    /** The same formula, known to {@link #hidesCount hide a count}. */
    public GroupedCnf hidingCount(Meter meter) {
        Builder builder = new Builder(meter);
        builder.hidesCount = true;
        for (int clause = 0; clause < clauses.length; clause++) builder.add(owners[clause], this, clause);
        return builder.build(groups());
    }

    /** Whether questions about it should go to a solver that can count. */
    public boolean needsCounting() {
        return hasSums() || hidesCount;
    }

    /** Null for a plain clause. */
    public @Nullable Inequality sum(int clause) {
        return hasSums() ? sums[clause] : null;
    }

    public Inequality inequality(int clause) {
        Inequality sum = sum(clause);
        return sum != null ? sum : Inequality.ofClause(clauses[clause]);
    }

    /** That of the literal at an index of a clause: 1 if the clause is plain. */
    public long weight(int clause, int index) {
        Inequality sum = sum(clause);
        return sum == null ? 1 : sum.weights()[index];
    }

    /** That of a literal which the clause holds. */
    public long weightOf(int clause, int literal) {
        return sum(clause) == null ? 1 : weight(clause, Arrays.binarySearch(clauses[clause], literal));
    }

    /** 1 if the clause is plain. */
    public long degree(int clause) {
        Inequality sum = sum(clause);
        return sum == null ? 1 : sum.degree();
    }

    /** The weights and degrees, as an {@link Assignment} takes them. Null if there is no sum. */
    public Assignment.@Nullable Weights weights() {
        return hasSums() ? new Assignment.Weights(this::weight, this::degree) : null;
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
            for (int clause = firstClause(group); clause < endClause(group); clause++) builder.add(i, this, clause);
        }
        return builder.build(groups.length);
    }

    /** The same groups, with some of the clauses. */
    public GroupedCnf keeping(IntPredicate clauseIsKept, Meter meter) {
        Builder builder = new Builder(meter);
        for (int clause = 0; clause < clauses.length; clause++) {
            if (clauseIsKept.test(clause)) builder.add(owners[clause], this, clause);
        }
        return builder.build(groups());
    }

    /** The same groups, of which some are empty, as their clauses have become hard. */
    public GroupedCnf hardened(IntPredicate groupIsHard, Meter meter) {
        Builder builder = new Builder(meter);
        for (int clause = 0; clause < clauses.length; clause++) {
            int owner = owners[clause];
            builder.add(owner == HARD || groupIsHard.test(owner) ? HARD : owner, this, clause);
        }
        return builder.build(groups());
    }

    /** A plain clause that holds only if variable {@code variables() + group} is true or, if that variable drops it, false. */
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
        int clause = firstClause(group);
        for (int i = 0; i < clauses[clause].length; i++) {
            if (weight(clause, i) >= degree(clause)) literals.add(Literals.not(clauses[clause][i]));
        }
    }

    /** Takes clauses in any order and over any variables. */
    public static final class Builder {
        private final Int2IntOpenHashMap dense = new Int2IntOpenHashMap();
        private final List<int[]> clauses = new ArrayList<>();
        /** By clause. It ends with the last sum. */
        private final List<@Nullable Inequality> sums = new ArrayList<>();

        private final IntArrayList owners = new IntArrayList();
        private final Meter meter;
        private boolean hidesCount;

        public Builder(Meter meter) {
            this.meter = meter;
            dense.defaultReturnValue(-1);
        }

        public void add(int group, int[] literals) {
            addDense(group, dense(literals));
        }

        /** A variable may repeat. */
        public void add(int group, Inequality sum) {
            addDense(group, new Inequality(dense(sum.literals()), sum.weights(), sum.degree()));
        }

        /** Adds a clause of another formula. */
        public void add(int group, GroupedCnf source, int clause) {
            add(group, source, clause, source.clauses[clause]);
        }

        /** As the other, with other literals in the places of its own. */
        public void add(int group, GroupedCnf source, int clause, int[] literals) {
            hidesCount |= source.hidesCount;
            Inequality sum = source.sum(clause);
            if (sum == null) add(group, literals);
            else add(group, new Inequality(literals, sum.weights(), sum.degree()));
        }

        /** As {@link #add}, for signed numbers. One builder takes one of the two kinds. */
        public void addDimacs(int group, int[] signed) {
            addDense(group, denseFromDimacs(signed));
        }

        public void addDimacs(int group, int[] signed, long[] weights, long degree) {
            addDense(group, new Inequality(denseFromDimacs(signed), weights, degree));
        }

        private int[] dense(int[] literals) {
            int[] clause = new int[literals.length];
            for (int i = 0; i < clause.length; i++) {
                clause[i] = Literals.renamed(literals[i], indexOf(Literals.variable(literals[i])));
            }
            return clause;
        }

        private int[] denseFromDimacs(int[] signed) {
            int[] clause = new int[signed.length];
            for (int i = 0; i < clause.length; i++) {
                int variable = indexOf(Math.abs(signed[i]));
                clause[i] = signed[i] > 0 ? Literals.positive(variable) : Literals.negative(variable);
            }
            return clause;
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

        private void addDense(int group, Inequality given) {
            meter.spend(6 + 6L * given.size());
            Inequality sum = given.merged();
            if (sum.degree() <= 0) return;
            if (sum.isClause() || sum.total() < sum.degree()) {
                addDense(group, sum.isClause() ? sum.literals() : new int[0]);
                return;
            }
            sums.addAll(Collections.nCopies(clauses.size() - sums.size(), null));
            sums.add(sum);
            clauses.add(sum.literals());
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
