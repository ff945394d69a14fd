package org.muster.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Progress;
import org.muster.Status;
import org.muster.cli.print.Output;
import org.muster.cli.print.Text;

/** One command being run: its clock, its reasons to stop, and what it says on standard error. */
final class Call {
    static final String MEMORY_ADVICE = "out of memory; give Java more, for example with JAVA_OPTS=-Xmx8g";

    private static final long WAIT_MILLIS = 20;
    private static final String CLEAR_LINE = "\r\u001b[K";

    final Arguments arguments;
    final String file;
    final Streams streams;
    final Output out;

    private final BooleanSupplier signalled;
    private final Consumer<String> notes;
    private long start = System.nanoTime();
    private String query = "";
    private final Duration timeout;
    private boolean showsProgress;

    /** Ends a wait for input. */
    static final class CutShort extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Status status;

        CutShort(Status status) {
            super("cut short while reading: " + Text.word(status));
            this.status = status;
        }
    }

    Call(
            Arguments arguments,
            String file,
            Streams streams,
            Output out,
            BooleanSupplier signalled,
            Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
        this.arguments = arguments;
        this.streams = streams;
        this.out = out;
        this.signalled = signalled;
        timeout = arguments.timeout();
    }

    /** Parsing the command line is slow on a cold JVM. It counts against the limit, but must leave a short one usable. */
    void countStartFrom(long nanos) {
        start = Math.max(nanos, start - timeout.toNanos() / 10);
    }

    /** Each query has the whole time limit, and is named in what is said about it. */
    void startQuery(long number) {
        start = System.nanoTime();
        query = "query " + number + ": ";
    }

    /** With the options of the command line. */
    Muster<Integer> configured(Formula<Integer> formula) {
        return arguments
                .configure(Muster.of(formula))
                .cancelWhen(this::isCancelled)
                .onProgress(this::showProgress);
    }

    boolean inWords() {
        return arguments.asksForWords(streams.terminal());
    }

    Duration timeLeft() {
        Duration left = timeout.minusNanos(System.nanoTime() - start);
        return left.isNegative() ? Duration.ZERO : left;
    }

    boolean isCancelled() {
        return signalled.getAsBoolean() || out.hasFailed();
    }

    /** Reads on another thread, as nothing can interrupt a read from a silent pipe. Throws {@link CutShort}. */
    <T> T await(Callable<T> reading) throws IOException {
        return await(reading, () -> timeLeft().isZero());
    }

    <T> T awaitUntimed(Callable<T> reading) throws IOException {
        return await(reading, () -> false);
    }

    /** As {@link #await}, for work that does not look at the clock. */
    <T> T awaitWork(Supplier<T> work) {
        try {
            return await(work::get);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> T await(Callable<T> reading, BooleanSupplier timedOut) throws IOException {
        Future<T> future = Background.POOL.submit(reading);
        try {
            while (!isCancelled() && !timedOut.getAsBoolean()) {
                if (isDone(future)) return future.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) throw cause;
            if (e.getCause() instanceof Refusal refusal) throw refusal;
            if (e.getCause() instanceof OutOfMemoryError) throw new CutShort(Status.OUT_OF_MEMORY);
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        future.cancel(true);
        throw new CutShort(timedOut.getAsBoolean() ? Status.TIMED_OUT : Status.CANCELLED);
    }

    private static boolean isDone(Future<?> future) throws InterruptedException, ExecutionException {
        try {
            future.get(WAIT_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    /** Results that go to the same terminal are their own sign of life, and would be overwritten. */
    void showProgress(Progress progress) {
        if (!streams.terminal().showsErr() || arguments.has(Option.QUIET) || (streams.outIsTerminal() && out.isUsed()))
            return;
        showsProgress = true;
        streams.err()
                .printf(
                        Locale.ROOT,
                        "%s%,d found in %.1f s",
                        CLEAR_LINE,
                        progress.found(),
                        progress.elapsed().toMillis() / 1e3);
    }

    /** To be called before anything is printed. */
    void clearProgress(boolean forOutput) {
        if (!showsProgress || (forOutput && !streams.outIsTerminal())) return;
        streams.err().print(CLEAR_LINE);
        showsProgress = false;
    }

    void note(String message) {
        if (arguments.has(Option.QUIET)) return;
        clearProgress(false);
        out.flush();
        notes.accept(query + message);
    }

    /** An error that does not end the command. */
    void complain(String message) {
        clearProgress(false);
        out.flush();
        streams.say(query + message, arguments);
    }

    /** Says how the command ended, and returns its exit code. */
    int conclude(Status status, String achieved, Map<String, Long> statistics) {
        clearProgress(false);
        out.flush();
        switch (status) {
            case SATISFIABLE -> {
                // Nobody may be reading standard error while they wait for the answers to their queries.
                if (query.isEmpty() && !inWords())
                    arguments.command.whenSatisfiable().ifPresent(this::note);
            }
            case TIMED_OUT -> note("cut short by the time limit; " + achieved);
            case CANCELLED -> note("cut short by a signal; " + achieved);
            case OUT_OF_MEMORY -> note(MEMORY_ADVICE + "; " + achieved);
            default -> {}
        }
        if (arguments.has(Option.STATS)) {
            statistics.forEach((name, value) -> streams.err().println("c " + name + ": " + value));
            streams.err().println("c milliseconds: " + (System.nanoTime() - start) / 1_000_000);
        }
        return status.isCutShort() ? Exit.CUT_SHORT : Exit.DONE;
    }
}
