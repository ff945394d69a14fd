package org.muster.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.AnswerSets.Status;
import org.muster.solver.asp.GroundProgram;
import org.muster.solver.asp.GroundProgram.Shown;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.asp.RandomProgram;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.SortedInts;

/** Optima, projections and consequences through the public API, beside brute force. */
class RandomQuestionsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 4000);

    /** A random program with externals, costs and assumptions, and a search with random options. */
    private static final class Case {
        final RandomProgram program;
        final int atoms;
        /** The highest priority first. */
        final int[][] literals;

        final long[][] weights;
        final int[] projection;
        final Search search;
        final List<Integer> feasible;
        final List<Integer> optimal;
        final Comparator<Integer> byCosts = Comparator.comparing(this::costs, Arrays::compare);

        Case(int seed) {
            Random random = new Random(seed * 104_729L);
            Externals externals = new Externals();
            // Every program has the atoms 0 and 1.
            for (int atom = random.nextInt(5); atom < 2; atom++) externals.declare(atom, random.nextInt(4));
            program = new RandomProgram(random, externals::rules);
            atoms = program.ground.atoms();
            literals = new int[random.nextInt(4)][];
            weights = new long[literals.length][];
            MinimizeStatements statements = new MinimizeStatements();
            for (int i = 0; i < literals.length; i++) {
                int most = random.nextInt(5) == 0 ? Integer.MAX_VALUE : 2 + random.nextInt(6);
                literals[i] = random.ints(random.nextInt(8), 0, 2 * atoms).toArray();
                weights[i] = random.longs(literals[i].length, -most, most).toArray();
                statements.add(1 - i, literals[i], weights[i]);
            }
            int[] assumed = random.ints(Math.max(0, random.nextInt(8) - 5), 0, 2 * atoms)
                    .toArray();
            List<Shown> shown = IntStream.range(0, atoms)
                    .mapToObj(atom -> new Shown(atom, "" + atom))
                    .toList();
            GroundProgram named = new GroundProgram(atoms, program.ground.rules(), shown, program.ground.targets());
            projection = seed % 5 == 0 ? named.targets() : SortedInts.range(atoms);
            search = Search.of(new Program(named, statements.sums(), projection, 0))
                    .simplifyingAfter(seed % 3 == 0 ? 1_000_000 : seed % 4)
                    .assuming(Arrays.stream(assumed).map(Literals::toDimacs).toArray())
                    .strategy(List.of(Search.Strategy.values()).get(random.nextInt(3)))
                    .check(random.nextInt(4) == 0 ? Search.Check.SAT4J : Search.Check.QUICK);
            feasible = program.answerSets.stream()
                    .filter(set -> Arrays.stream(assumed).allMatch(literal -> RandomProgram.holds(literal, set)))
                    .toList();
            optimal = feasible.stream()
                    .filter(set -> byCosts.compare(set, Collections.min(feasible, byCosts)) == 0)
                    .toList();
        }

        long[] costs(int set) {
            long[] costs = new long[literals.length];
            for (int i = 0; i < costs.length; i++) {
                for (int j = 0; j < literals[i].length; j++) {
                    if (RandomProgram.holds(literals[i][j], set)) costs[i] += weights[i][j];
                }
            }
            return costs;
        }

        List<Long> optimum() {
            return optimal.isEmpty()
                    ? List.of()
                    : Arrays.stream(costs(optimal.get(0))).boxed().toList();
        }

        /** Consequences are sought in the projection and among the facts. */
        int sought() {
            int sought = RandomProgram.mask(projection);
            for (GroundRule rule : program.ground.rules()) {
                if (rule.isFact()) sought |= RandomProgram.mask(rule.head());
            }
            return sought;
        }

        int brave() {
            return optimal.stream().reduce(0, (a, b) -> a | b) & sought();
        }

        int cautious() {
            return optimal.stream().reduce((a, b) -> a & b).orElse(0) & sought();
        }

        /** Each must be an answer set, and know its costs. */
        List<Integer> drain(AnswerSets answers) {
            return answers.stream()
                    .map(answer -> {
                        int set = mask(answer.names());
                        assertTrue(feasible.contains(set));
                        assertEquals(Arrays.stream(costs(set)).boxed().toList(), answer.costs());
                        return set;
                    })
                    .toList();
        }

        List<Integer> optima(Search kind, int projection) {
            List<Integer> found = drain(kind.answerSets());
            assertTrue(optimal.containsAll(found));
            return found.stream().map(set -> set & projection).sorted().toList();
        }
    }

    private static int mask(List<String> names) {
        return RandomProgram.mask(names.stream().mapToInt(Integer::parseInt).toArray());
    }

    @Test
    void agreeWithBruteForce() {
        int headCyclesWithAChoice = 0;
        int descents = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Case given = new Case(seed);
            try {
                if (checkDescent(given) > 1) descents++;
                checkListings(given);
                checkConsequences(given);
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed, e);
            }
            if (given.program.shapes.contains(RandomProgram.Shape.HEAD_CYCLE)
                    && given.optimal.size() < given.feasible.size()) headCyclesWithAChoice++;
        }
        assertTrue(headCyclesWithAChoice > PROGRAMS / 20, "only " + headCyclesWithAChoice);
        assertTrue(descents > PROGRAMS / 50, "only " + descents);
    }

    private static int checkDescent(Case given) {
        if (given.literals.length == 0) return 0;
        AnswerSets answers = given.search.answerSets();
        List<Integer> found = given.drain(answers);
        for (int i = 1; i < found.size(); i++) assertTrue(given.byCosts.compare(found.get(i), found.get(i - 1)) < 0);
        assertTrue(found.isEmpty() ? given.feasible.isEmpty() : given.optimal.contains(found.get(found.size() - 1)));
        assertEquals(given.optimum(), answers.optimum());
        assertEquals(Status.COMPLETE, answers.status());
        return found.size();
    }

    private static void checkListings(Case given) {
        int targets = RandomProgram.mask(given.program.ground.targets());
        assertEquals(given.optimal, given.optima(given.search.allOptimal(), -1));
        assertEquals(
                RandomProgram.projections(given.optimal, targets),
                given.optima(
                        given.search.projectedOn(Arrays.stream(given.program.ground.targets())
                                .map(atom -> atom + 1)
                                .toArray()),
                        targets));
        assertEquals(
                RandomProgram.minimalProjections(given.optimal, targets),
                given.optima(given.search.minimal(), targets));
    }

    private static void checkConsequences(Case given) {
        Consequences brave = given.search.brave();
        assertEquals(given.brave(), mask(brave.names()));
        assertEquals(!given.feasible.isEmpty(), brave.isSatisfiable());
        assertEquals(given.optimum(), brave.optimum());
        assertEquals(List.of(), brave.undecided());
        assertEquals(given.cautious(), mask(given.search.cautious().names()));
    }

    private static Search stopped(Search search, int polls) {
        int[] left = {polls};
        return search.cancelWhen(() -> left[0]-- <= 0);
    }

    @Test
    void whatIsCutShortIsStillTrue() {
        int standIns = 0;
        int partial = 0;
        for (int seed = 0; seed < 150; seed++) {
            Case given = new Case(seed);
            for (int polls = 0; polls < 90; polls += 2) {
                AnswerSets answers = stopped(given.search, polls).allOptimal().answerSets();
                List<Integer> found = given.drain(answers);
                if (!given.optimal.containsAll(found)) {
                    assertEquals(1, found.size());
                    assertEquals(Status.CANCELLED, answers.status());
                    assertEquals(List.of(), answers.optimum());
                    standIns++;
                }
                boolean brave = seed % 2 == 0;
                Search search = stopped(given.search, polls);
                Consequences known = brave ? search.brave() : search.cautious();
                int truth = brave ? given.brave() : given.cautious();
                assertEquals(0, mask(known.names()) & ~truth);
                assertEquals(0, truth & ~mask(known.names()) & ~mask(known.undecided()));
                if (!known.names().isEmpty() && !known.undecided().isEmpty()) partial++;
            }
        }
        assertTrue(standIns > 10 && partial > 10, standIns + " and " + partial);
    }
}
