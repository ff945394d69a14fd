package org.muster.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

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
                isTerminal(1),
                isTerminal(2));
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

    /** Java can tell only whether input and output are both a terminal, so Linux is asked first. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return isTerminal(Console.class, System.console());
        }
    }

    /** On Java 22 to 24 a pipe has a console too, and only a method that 17 lacks tells the two apart. */
    static <T> boolean isTerminal(Class<T> type, @Nullable T console) {
        if (console == null) return false;
        try {
            return (Boolean) type.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return e instanceof NoSuchMethodException;
        }
    }
}
