package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest {
    private static Muster<Integer> cancelledAtPoll(Muster<Integer> muster, int poll) {
        AtomicInteger polls = new AtomicInteger();
        return muster.cancelWhen(() -> polls.incrementAndGet() > poll);
    }

    @ParameterizedTest
    @EnumSource
    void cancellingAtAnyPointLeavesOnlyTrueMuses(Engine engine) {
        Muster<Integer> muster =
                Muster.of(Formulas.random(4, 10, 28, true)).engine(engine).with(settings -> settings.quantum = 300);
        Set<List<Integer>> all = muster.engine(Engine.MARCO).muses().stream().collect(Collectors.toSet());
        int poll = 0;
        for (Listing<Integer> muses; ; poll++) {
            muses = cancelledAtPoll(muster, poll).muses();
            List<List<Integer>> found = muses.stream().toList();
            assertTrue(all.containsAll(found));
            assertEquals(found.size(), new HashSet<>(found).size());
            if (muses.status() != Status.CANCELLED) {
                assertEquals(Status.COMPLETE, muses.status());
                assertEquals(all.size(), found.size());
                break;
            }
            checkQuestions(muster, poll, all);
        }
        assertTrue(poll > 50, poll + " points");
    }

    private static void checkQuestions(Muster<Integer> muster, int poll, Set<List<Integer>> all) {
        Result<BigInteger> count = cancelledAtPoll(muster, poll).count();
        assertTrue(
                count.status().isComplete()
                        ? count.value().intValue() == all.size()
                        : count.value().intValue() <= all.size());
        for (Blame<Integer> blame : cancelledAtPoll(muster, poll).blame().value()) {
            assertTrue(blame.muses().intValue()
                    <= all.stream().filter(mus -> mus.contains(blame.group())).count());
        }
        cancelledAtPoll(muster, poll).smallest().value().ifPresent(mus -> assertTrue(all.contains(mus)));
        cancelledAtPoll(muster, poll).one().value().ifPresent(mus -> assertTrue(all.contains(mus)));
    }

    @ParameterizedTest
    @EnumSource
    void aTimeoutEndsAHopelessSearch(Engine engine) {
        Muster<Integer> muster =
                Muster.of(Formulas.hopeless().build()).engine(engine).timeout(Duration.ofMillis(100));
        assertEquals(Status.TIMED_OUT, muster.count().status());
    }

    @Test
    void aTimeoutEndsEveryOtherQuestionAndSat4j() {
        Formula<Integer> formula = Formulas.hopeless().build();
        Muster<Integer> muster = Muster.of(formula).timeout(Duration.ofMillis(100));
        assertEquals(Status.TIMED_OUT, muster.one().status());
        assertEquals(Status.TIMED_OUT, muster.smallest().status());
        assertEquals(Verdict.UNKNOWN, muster.verify(formula.groups()));
        for (Listing<Integer> listing : List.of(muster.repairs(), muster.sample(1))) {
            assertFalse(listing.advance());
            assertEquals(Status.TIMED_OUT, listing.status());
        }
    }

    @Test
    void oneGoesOnWhereTheQuickCheckGivesUp() {
        Formula<Integer> formula = Formulas.pigeons(7);
        Muster<Integer> muster = Muster.of(formula).with(settings -> settings.quantum = 1);
        assertEquals(Optional.of(formula.groups()), muster.one().value());
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        assertEquals(
                Status.CANCELLED, Muster.of(Formulas.hopeless().build()).count().status());
        assertThrows(IOException.class, () -> Formula.read(new ByteArrayInputStream(new byte[] {'0'})));
        assertTrue(Thread.interrupted());
    }

    /** The asking thread is held back until the interrupted worker has given up. */
    @Test
    void anInterruptOfAWorkerCancelsToo() {
        Executor interrupting = task -> CompletableFuture.runAsync(
                        () -> {
                            Thread.currentThread().interrupt();
                            task.run();
                        },
                        command -> new Thread(command).start())
                .join();
        Result<BigInteger> count = Muster.of(Formulas.chain(4))
                .kernel(false)
                .threads(2, interrupting)
                .count();
        assertEquals(Status.CANCELLED, count.status());
        assertFalse(Thread.interrupted());
    }

    @Test
    void onlyAFinishedSearchHasAValueToRelyOn() {
        Muster<Integer> muster = Muster.of(Formulas.chain(2));
        assertEquals(BigInteger.valueOf(9), muster.count().orElseThrow());
        assertEquals(
                Optional.empty(),
                Muster.of(Formula.<Integer>builder().add(0, 1).build()).one().orElseThrow());
        for (Muster<Integer> stopped : List.of(muster.timeout(Duration.ZERO), muster.limit(2))) {
            Result<BigInteger> count = stopped.count();
            String message = assertThrows(IllegalStateException.class, count::orElseThrow)
                    .getMessage();
            assertEquals("the search did not finish: " + count.status(), message);
        }
    }

    @Test
    void limitsAndClosingAreToldApart() {
        Muster<Integer> muster = Muster.of(Formulas.chain(50));
        Listing<Integer> limited = muster.limit(7).muses();
        assertEquals(7, limited.stream().count());
        assertEquals(Status.LIMIT_REACHED, limited.status());
        assertEquals("7 (LIMIT_REACHED)", muster.limit(7).count().toString());
        Listing<Integer> closed = muster.muses();
        try (Stream<List<Integer>> stream = closed.stream()) {
            assertTrue(stream.findFirst().isPresent());
        }
        assertEquals(Status.CANCELLED, closed.status());
        assertFalse(closed.advance());
    }

    @Test
    void progressComesOnTheAskingThread() {
        List<Thread> callers = new ArrayList<>();
        Muster<Integer> muster =
                Muster.of(Formulas.hopeless().build()).onProgress(progress -> callers.add(Thread.currentThread()));
        assertEquals(
                Status.CANCELLED,
                muster.cancelWhen(() -> callers.size() >= 2).count().status());
        assertEquals(Set.of(Thread.currentThread()), new HashSet<>(callers));
    }

    @Test
    void whatACallbackThrowsReachesTheCaller() {
        Muster<Integer> muster = Muster.of(Formulas.hopeless().build()).onProgress(progress -> {
            throw new ArithmeticException();
        });
        assertThrows(ArithmeticException.class, muster::count);
    }
}
