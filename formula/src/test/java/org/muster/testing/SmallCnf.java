package org.muster.testing;

import static org.muster.formula.GroupedCnf.HARD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.SumEncoder;
import org.muster.solver.work.Meter;

/** A small random formula, and by brute force all that is true of it. Sets of groups are bit masks. */
public class SmallCnf {
    /** The weights, of any sign, of the true literals reach the bound. Literals are signed numbers, and may repeat. */
    public record Constraint(int owner, int[] literals, long[] weights, long bound) {
        boolean holds(int assignment) {
            long sum = 0;
            for (int i = 0; i < literals.length; i++) {
                if ((((assignment >> (Math.abs(literals[i]) - 1)) & 1) == 1) == (literals[i] > 0)) sum += weights[i];
            }
            return sum >= bound;
        }
    }

    public final int groups;
    /** If not, each constraint is a clause. */
    public final boolean hasSums;

    protected final List<Constraint> constraints = new ArrayList<>();
    private final int variables;
    private final boolean[] satisfiable;

    /**
     * By turns plain CNF, CNF with hard clauses, and GCNF; with duplicates, tautologies and now and then an empty clause. One
     * in three has sums, and half of those are rosters, which take counting.
     */
    public SmallCnf(int seed) {
        Random random = new Random(seed * 7919L);
        hasSums = random.nextInt(3) == 0;
        boolean isRoster = hasSums && random.nextBoolean();
        variables = isRoster ? 12 : 1 + random.nextInt(6);
        groups = isRoster ? 7 + random.nextInt(4) : 1 + random.nextInt(13);
        if (isRoster) addRoster(random);
        for (int group = constraints.size(); group < groups; group++) {
            do addConstraint(group, random);
            while (seed % 3 == 2 && random.nextInt(3) == 0);
        }
        for (int i = seed % 3 == 0 ? 0 : random.nextInt(4); i > 0; i--) addConstraint(HARD, random);
        satisfiable = new boolean[1 << groups];
        for (int assignment = 0; assignment < 1 << variables; assignment++) markSatisfiedBy(assignment);
        for (int set = satisfiable.length - 1; set > 0; set--) {
            for (int group = 0; satisfiable[set] && group < groups; group++) satisfiable[set & ~(1 << group)] = true;
        }
    }

    /** Four days that need staff, and three people who have only so much time. */
    private void addRoster(Random random) {
        long unit = random.nextBoolean() ? 1 : 1L << 50;
        for (int day = 0; day < 4; day++) {
            int[] staff = {3 * day + 1, 3 * day + 2, 3 * day + 3};
            constraints.add(new Constraint(day, staff, new long[] {1, 1, 1}, 1 + random.nextInt(5) / 2));
        }
        for (int person = 1; person <= 3; person++) {
            int[] days = {person, person + 3, person + 6, person + 9};
            long[] hours = random.longs(4, 0, 2).map(extra -> -2 * unit - extra).toArray();
            constraints.add(new Constraint(3 + person, days, hours, -unit * (3 + random.nextInt(4))));
        }
    }

    private void addConstraint(int owner, Random random) {
        if (!constraints.isEmpty() && random.nextInt(12) == 0) {
            Constraint twin = constraints.get(random.nextInt(constraints.size()));
            constraints.add(new Constraint(owner, twin.literals, twin.weights, twin.bound));
            return;
        }
        boolean isSum = hasSums && random.nextBoolean();
        int length = random.nextInt(60) == 0 ? 0 : isSum ? 2 + random.nextInt(5) : 1 + random.nextInt(5) / 2;
        int[] literals = random.ints(length, 1, variables + 1)
                .map(variable -> random.nextBoolean() ? variable : -variable)
                .toArray();
        long[] weights = new long[length];
        Arrays.fill(weights, 1);
        long bound = isSum ? random.nextInt(3) - 1 : 1;
        long huge = random.nextInt(3) == 0 ? 1L << 54 : 0;
        for (int i = 0; isSum && i < length; i++) {
            weights[i] = (huge + 1 + random.nextInt(3)) * (random.nextInt(4) == 0 ? -1 : 1);
            bound += random.nextBoolean() ? weights[i] : 0;
        }
        constraints.add(new Constraint(owner, literals, weights, bound));
    }

    private void markSatisfiedBy(int assignment) {
        int set = (1 << groups) - 1;
        for (Constraint constraint : constraints) {
            if (constraint.holds(assignment)) continue;
            if (constraint.owner == HARD) return;
            set &= ~(1 << constraint.owner);
        }
        satisfiable[set] = true;
    }

    public GroupedCnf cnf() {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (Constraint constraint : constraints) {
            int[] literals = constraint.literals.clone();
            long degree = constraint.bound;
            for (int i = 0; i < literals.length; i++) {
                if (constraint.weights[i] > 0) continue;
                literals[i] = -literals[i];
                degree -= constraint.weights[i];
            }
            builder.addDimacs(
                    constraint.owner,
                    literals,
                    Arrays.stream(constraint.weights).map(Math::abs).toArray(),
                    degree);
        }
        return builder.build(groups);
    }

    public GroupedCnf withoutSums() {
        return SumEncoder.withoutSums(cnf(), Meter.unstoppable());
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
