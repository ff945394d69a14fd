package org.muster.solver.asp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.work.SolverTuning.SHORTCUT_WORK;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.asp.RandomProgram.Shape;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

class RandomProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 5000);
    private static final int NEVER = -1;

    private int withEliminations;

    @Test
    void agreeWithTheReductDefinition() {
        Map<Shape, Integer> seen = new EnumMap<>(Shape.class);
        for (int seed = 0; seed < PROGRAMS; seed++) {
            RandomProgram program = new RandomProgram(new Random(seed * 7919L));
            // Sat4j alone, and then the default or Sat4j after a token effort.
            long[] shortcuts = {0, seed % 3 == 0 ? 1 : SHORTCUT_WORK};
            // Never simplified, and then at once or within the search.
            int[] patiences = {NEVER, seed % 5 / 2};
            for (long shortcut : shortcuts) {
                for (int patience : patiences) {
                    assertEquals(program.answerSets, solve(program.ground, shortcut, patience, false), "seed " + seed);
                }
            }

            int targets = ReductOracle.mask(program.ground.targets());
            List<Integer> minimal = solve(program.ground, shortcuts[seed % 2], patiences[seed / 2 % 2], true);
            assertTrue(program.answerSets.containsAll(minimal), "seed " + seed);
            assertEquals(
                    RandomProgram.minimalProjections(program.answerSets, targets),
                    minimal.stream().map(set -> set & targets).sorted().toList(),
                    "seed " + seed);
            program.shapes.forEach(shape -> seen.merge(shape, 1, Integer::sum));
        }
        assertTrue(withEliminations > PROGRAMS / 4, "only " + withEliminations);
        for (Shape shape : Shape.values()) {
            assertTrue(seen.getOrDefault(shape, 0) >= PROGRAMS / 400, shape + " in " + seen);
        }
    }

    private List<Integer> solve(GroundProgram program, long shortcut, int patience, boolean minimal) {
        Meter meter = Meter.unstoppable();
        Generator generator = new Generator(program, shortcut, meter);
        if (patience != NEVER) generator.simplifyIfHard(minimal ? program.targets() : new int[0], patience);
        Enumeration models = minimal
                ? new NearbyModels(generator.solver(), generator.variablesOf(program.targets()), meter)
                : new AllModels(generator.solver(), SortedInts.range(generator.variables()), meter);
        List<Integer> found = new ArrayList<>();
        for (Outcome outcome = models.next(50); outcome != Outcome.NONE; outcome = models.next(50)) {
            if (outcome == Outcome.FOUND)
                found.add(ReductOracle.mask(generator.trueAtoms().stream().toArray()));
        }
        found.sort(null);
        if (generator.solver().eliminated() > 0) withEliminations++;
        return found;
    }
}
