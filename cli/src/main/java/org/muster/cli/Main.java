package org.muster.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The {@code muster} command. */
public final class Main {
    /** How long a signal waits for the last lines, should the reader of the output have stalled. */
    private static final long GRACE_MILLIS = 2000;

    private Main() {}

    public static void main(String[] arguments) {
        AtomicBoolean signalled = new AtomicBoolean();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(signalled, finished)));
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Streams streams = new Streams(
                new LocalFiles(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                errors,
                Terminal.ofThisProcess());
        int code = Dispatcher.run(arguments, streams, signalled::get);
        finished.countDown();
        // After a signal the JVM is on its way out already, with the usual code.
        if (!signalled.get()) System.exit(code);
    }

    private static void windUp(AtomicBoolean signalled, CountDownLatch finished) {
        signalled.set(true);
        try {
            boolean unused = finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
