package org.muster.formula.subsets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;
import org.muster.testing.SmallCnf;

class CountingTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 1500);

    private static int mask(int[] groups) {
        return Arrays.stream(groups).map(group -> 1 << group).sum();
    }

    /** The partner gets its turn after each step of the search, where it would wait for some descents. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anImpatientPartnerChangesNoAnswer(boolean isRelaxed) {
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            Random random = new Random(seed);
            GroupedCnf formula = sample.cnf();
            FormulaSolver loaded = isRelaxed
                    ? FormulaSolver.relaxed(formula, Meter.unstoppable())
                    : FormulaSolver.withSelectors(formula, group -> true, Meter.unstoppable());
            loaded.countAtOnce();
            for (int call = 0; call < 6; call++) {
                int set = IntStream.range(0, sample.groups)
                        .map(group -> random.nextInt(4) > 0 ? 1 << group : 0)
                        .sum();
                IntList assumed = IntArrayList.toList(SmallCnf.members(set).map(loaded::keeps));
                Outcome outcome = Outcome.PAUSED;
                while (outcome == Outcome.PAUSED) outcome = loaded.solver.solve(assumed, random.nextInt(500));
                assertEquals(sample.isSatisfiable(set), outcome == Outcome.FOUND, "seed " + seed);
                if (outcome == Outcome.FOUND) assertEquals(0, set & mask(loaded.violated()), "seed " + seed);
                else assertFalse(sample.isSatisfiable(set & mask(loaded.core())), "seed " + seed);
            }
        }
    }

    @Test
    void linearCoresAreUnsatisfiableAndIrreducible() {
        int found = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            GroupedCnf formula = sample.cnf();
            Optional<int[]> core = linearCore(formula, SortedInts.range(sample.groups));
            if (core.isEmpty()) continue;
            found++;
            assertFalse(sample.isSatisfiable(mask(core.get())), "seed " + seed);
            // Floating point cannot tell huge weights apart.
            for (int group : sample.hasSums ? new int[0] : core.get())
                assertTrue(
                        linearCore(formula, SortedInts.without(core.get(), group))
                                .isEmpty(),
                        "seed " + seed);
        }
        assertTrue(found > FORMULAS / 3);
    }

    private static Optional<int[]> linearCore(GroupedCnf formula, int[] groups) {
        return LinearCores.within(formula, groups, 10_000_000, Meter.unstoppable());
    }

    /** Each pigeon is a group, and so is each hole or, without sums, each pair. */
    private static GroupedCnf pigeons(int holes, boolean asSums) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        int group = 0;
        for (int pigeon = 0; pigeon <= holes; pigeon++)
            builder.addDimacs(
                    group++,
                    IntStream.rangeClosed(pigeon * holes + 1, pigeon * holes + holes)
                            .toArray());
        for (int hole = 1; hole <= holes; hole++) {
            int[] absent = IntStream.iterate(-hole, literal -> literal - holes)
                    .limit(holes + 1)
                    .toArray();
            long[] ones = new long[absent.length];
            Arrays.fill(ones, 1);
            if (asSums) builder.addDimacs(group++, absent, ones, holes);
            for (int i = 0; !asSums && i < absent.length; i++) {
                for (int j = 0; j < i; j++) builder.addDimacs(group++, new int[] {absent[i], absent[j]});
            }
        }
        return builder.build(group);
    }

    /** Resolution would need far more work than this meter allows. */
    private static Meter limited() {
        AtomicReference<Meter> meter = new AtomicReference<>();
        meter.set(new Meter(() -> meter.get().spent() > 300_000_000));
        return meter.get();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachWayToAskCountsPigeons(boolean asSums) {
        GroupedCnf formula = pigeons(13, asSums);
        int[] all = SortedInts.range(formula.groups());
        assertEquals(Outcome.NONE, Satisfiability.of(formula, Meter.UNLIMITED, limited()));
        assertFalse(new SubsetSolver(formula, limited()).isSatisfiable(IntList.of(all)));
        assertArrayEquals(all, MusExtractor.shrink(formula, all, new BitSet(), limited()));
        CorrectionSets corrections = new CorrectionSets(formula, limited());
        for (int i = 0; i < 3; i++) {
            assertEquals(Outcome.FOUND, corrections.next(Meter.UNLIMITED));
            assertEquals(1, corrections.current().length);
        }
    }

    /** The partner lacks the optimiser's clauses, so its models come cheaply and fit nothing. They once took half of the work. */
    @Test
    void uselessModelsDoNotDisturbTheSearch() {
        Random random = new Random(1);
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int group = 0; group < 380; group++)
            builder.add(group, random.ints(2, 0, 120).toArray());
        GroupedCnf formula = builder.build(380);
        assertFalse(Inequalities.of(formula, formula.clauses().length, clause -> Literals.NONE, Meter.unstoppable())
                .isEmpty());
        Meter withPartner = Meter.unstoppable();
        Meter alone = Meter.unstoppable();
        Solver plain = new Solver(formula.variables() + 380, alone);
        for (int clause = 0; clause < formula.clauses().length; clause++)
            plain.addClause(formula.guarded(clause, true));
        assertTrue(2 * conflictsOfOptimising(FormulaSolver.relaxed(formula, withPartner).solver, withPartner)
                > conflictsOfOptimising(plain, alone));
    }

    private static long conflictsOfOptimising(Solver solver, Meter meter) {
        int[] drops = IntStream.range(solver.variables() - 380, solver.variables())
                .map(Literals::positive)
                .toArray();
        long[] weights = new long[drops.length];
        Arrays.fill(weights, 1);
        new Optimiser(solver, drops, weights, meter).solve(100_000_000);
        return solver.conflicts();
    }
}
