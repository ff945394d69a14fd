package org.muster.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.AnswerSets.Status;

class SearchTest {
    private final Program.Builder builder = Program.builder();
    private final int a = builder.atom("a");
    private final int b = builder.atom("b");
    private final int c = builder.atom("c");

    static List<String> sorted(Search search) {
        return search.answerSets().stream().map(AnswerSet::toString).sorted().toList();
    }

    @Test
    void findsTheAnswerSetsThatOlderClingoLoses() {
        int f = builder.atom("f");
        int g = builder.atom("g");
        builder.add(Rule.of(a, b))
                .add(Rule.of(c, builder.atom("d"), builder.atom("e"), f, g).when(a))
                .add(Rule.of(a).when(f))
                .add(Rule.of(a).when(g));
        assertEquals(List.of("a c", "a d", "a e", "a f", "a g", "b"), sorted(Search.of(builder.build())));
    }

    @Test
    void boundsAChoiceAndTakesAssumptions() {
        builder.add(Rule.choice(a, b, c))
                .add(Rule.constraint().whenAtLeast(3, a, b, c))
                .add(Rule.constraint().when(-a, -b, -c));
        Search search = Search.of(builder.build());
        assertEquals(List.of("a", "a b", "a c", "b", "b c", "c"), sorted(search));
        assertEquals(List.of("a", "b", "c"), sorted(search.minimal()));
        assertEquals(List.of("a", "a c"), sorted(search.assuming(a, -b)));
        assertEquals(List.of("b c"), sorted(search.assuming(b, c).minimalOn(a)));
    }

    @Test
    void optimisesByPriority() {
        builder.add(Rule.choice(a, b, c)).add(Rule.constraint().when(a, b));
        builder.minimize(a, -1, 2).minimize(b, -1, 2).minimize(-c, 4, 1).minimize(c, 3, 1);
        Search search = Search.of(builder.build());
        assertEquals(List.of("a c", "b c"), sorted(search.allOptimal()));
        assertEquals(List.of("a", "b", "c"), search.brave().names());
        assertEquals("c", search.cautious().toString());
        assertEquals(List.of(-1L, 3L), search.cautious().optimum());
        assertEquals(Status.COMPLETE, search.brave().status());
        assertArrayEquals(
                "a b c".getBytes(StandardCharsets.UTF_8), search.brave().toBytes());
        assertEquals(1, sorted(search.projectedOn(c)).size());
        assertThrows(IllegalStateException.class, () -> search.minimal().brave());
        assertThrows(IllegalArgumentException.class, () -> builder.minimize(9, 1, 0));
    }

    @Test
    void endsWithAStatusWhenMemoryRunsOut() {
        Search search = Search.of(builder.add(Rule.choice(a)).build()).cancelWhen(() -> {
            throw new OutOfMemoryError();
        });
        assertEnds(Status.OUT_OF_MEMORY, search);
        assertEquals(Status.OUT_OF_MEMORY, search.cautious().status());
    }

    @Test
    void saysWhyItEnded() {
        int[] atoms = IntStream.generate(builder::hiddenAtom).limit(60).toArray();
        Search endless = Search.of(builder.add(Rule.choice(atoms)).build());
        assertEnds(Status.LIMIT_REACHED, endless.limit(5));
        assertEnds(Status.TIMED_OUT, endless.timeout(Duration.ofMillis(20)));
        int[] polls = {0};
        assertEnds(Status.CANCELLED, endless.cancelWhen(() -> ++polls[0] > 100));
        assertEnds(Status.COMPLETE, endless.assuming(a));
        Thread.currentThread().interrupt();
        assertEnds(Status.CANCELLED, endless);
        assertTrue(Thread.interrupted());
        AnswerSets closed = endless.answerSets();
        closed.close();
        assertFalse(closed.iterator().hasNext());
    }

    private static void assertEnds(Status status, Search search) {
        AnswerSets sets = search.answerSets();
        assertEquals(Status.RUNNING, sets.status());
        sets.forEach(set -> assertFalse(set.contains(1)));
        assertEquals(status, sets.status());
    }

    @Test
    void followsAPositiveCycleOfAnyLength() {
        int[] atoms = IntStream.generate(builder::hiddenAtom).limit(100_000).toArray();
        for (int i = 0; i < atoms.length; i++) builder.add(Rule.of(atoms[i]).when(atoms[(i + 1) % atoms.length]));
        builder.add(Rule.choice(a))
                .add(Rule.of(atoms[0]).when(a))
                .add(Rule.of(b).when(atoms[1]));
        assertEquals(List.of("", "a b"), sorted(Search.of(builder.build())));
    }

    @Test
    void refusesWhatIsNotOfTheProgram() {
        assertThrows(IllegalArgumentException.class, () -> builder.add(Rule.of(9)));
        assertThrows(IllegalArgumentException.class, () -> Rule.of(-a));
        assertThrows(IllegalArgumentException.class, () -> Rule.of(a).when(0));
        assertThrows(IllegalArgumentException.class, () -> Rule.of(a).whenSumAtLeast(1, new int[] {b}, new int[] {-1}));
        assertThrows(
                IllegalArgumentException.class, () -> Search.of(builder.build()).assuming(-9));
        assertThrows(IllegalArgumentException.class, () -> builder.build().atom("z"));
    }
}
