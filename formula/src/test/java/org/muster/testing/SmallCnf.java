package org.muster.testing;

import static org.muster.formula.GroupedCnf.HARD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/** A small random formula, and by brute force all that is true of it. Sets of groups are bit masks. */
public class SmallCnf {
    public final int groups;
    private final int variables;
    protected final List<int[]> clauses = new ArrayList<>();
    protected final List<Integer> owners = new ArrayList<>();
    private final boolean[] satisfiable;

    /** By turns plain CNF, CNF with hard clauses, and GCNF; with duplicates, tautologies and now and then an empty clause. */
    public SmallCnf(int seed) {
        Random random = new Random(seed * 7919L);
        variables = 1 + random.nextInt(6);
        groups = 1 + random.nextInt(13);
        for (int group = 0; group < groups; group++) {
            do addClause(group, random);
            while (seed % 3 == 2 && random.nextInt(3) == 0);
        }
        for (int i = seed % 3 == 0 ? 0 : random.nextInt(4); i > 0; i--) addClause(HARD, random);
        satisfiable = new boolean[1 << groups];
        for (int assignment = 0; assignment < 1 << variables; assignment++) markSatisfiedBy(assignment);
        for (int set = satisfiable.length - 1; set > 0; set--) {
            for (int group = 0; satisfiable[set] && group < groups; group++) satisfiable[set & ~(1 << group)] = true;
        }
    }

    private void addClause(int owner, Random random) {
        int length = random.nextInt(60) == 0 ? 0 : 1 + random.nextInt(5) / 2;
        boolean repeats = !clauses.isEmpty() && random.nextInt(12) == 0;
        clauses.add(
                repeats
                        ? clauses.get(random.nextInt(clauses.size()))
                        : random.ints(length, 1, variables + 1)
                                .map(v -> random.nextBoolean() ? v : -v)
                                .toArray());
        owners.add(owner);
    }

    private void markSatisfiedBy(int assignment) {
        int set = (1 << groups) - 1;
        for (int i = 0; i < clauses.size(); i++) {
            if (Arrays.stream(clauses.get(i)).anyMatch(l -> (((assignment >> (Math.abs(l) - 1)) & 1) == 1) == (l > 0)))
                continue;
            if (owners.get(i) == HARD) return;
            set &= ~(1 << owners.get(i));
        }
        satisfiable[set] = true;
    }

    public GroupedCnf cnf() {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int i = 0; i < clauses.size(); i++) builder.addDimacs(owners.get(i), clauses.get(i));
        return builder.build(groups);
    }

    public boolean isSatisfiable(int set) {
        return satisfiable[set];
    }

    /** Ascending. */
    public List<Integer> muses() {
        return sets().filter(set -> !satisfiable[set] && members(set).allMatch(g -> satisfiable[set ^ (1 << g)]))
                .boxed()
                .toList();
    }

    /** Ascending, with the empty one if the formula is satisfiable. */
    public List<Integer> mcses() {
        int all = satisfiable.length - 1;
        return sets().filter(set ->
                        satisfiable[all ^ set] && members(set).noneMatch(g -> satisfiable[all ^ set ^ (1 << g)]))
                .boxed()
                .toList();
    }

    private IntStream sets() {
        return IntStream.range(0, satisfiable.length);
    }

    public static IntStream members(int set) {
        return IntStream.range(0, Integer.SIZE).filter(group -> ((set >> group) & 1) != 0);
    }
}
