package org.muster.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which streams a person is reading, and what their screen can show.
 *
 * @param columns the width of output in words, whether or not it goes to a terminal
 */
record Terminal(boolean showsOut, boolean showsErr, boolean hasColour, int columns) {
    private static final int USUAL_COLUMNS = 80;
    private static final int FEWEST_COLUMNS = 40;

    static final Terminal NONE = new Terminal(false, false, false, USUAL_COLUMNS);

    /** The bits of a file's mode that give its type, and their value for a character device. */
    private static final int FILE_TYPE = 0xF000;

    private static final int CHARACTER_DEVICE = 0x2000;

    static Terminal ofThisProcess() {
        return of(isTerminal(1), isTerminal(2), System::getenv);
    }

    static Terminal of(boolean showsOut, boolean showsErr, Function<String, @Nullable String> environment) {
        boolean isPlain =
                !Objects.requireNonNullElse(environment.apply("NO_COLOR"), "").isEmpty()
                        || "dumb".equals(environment.apply("TERM"));
        return new Terminal(showsOut, showsErr, showsOut && !isPlain, columns(environment.apply("COLUMNS")));
    }

    /** Java cannot ask the terminal for its size. */
    private static int columns(@Nullable String stated) {
        return stated != null && stated.matches("[0-9]{1,4}")
                ? Math.max(FEWEST_COLUMNS, Integer.parseInt(stated))
                : USUAL_COLUMNS;
    }

    /** Java can tell only whether input and output are both a terminal, so the system is asked first. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            try {
                return isDeviceOtherThanNull(Path.of("/dev/fd/" + descriptor));
            } catch (IOException | UnsupportedOperationException notUnix) {
                return isTerminal(Console.class, System.console());
            }
        }
    }

    /** The nearest that Java comes to {@code isatty} on a Unix without {@code /proc}. */
    static boolean isDeviceOtherThanNull(Path file) throws IOException {
        return ((Integer) Files.getAttribute(file, "unix:mode") & FILE_TYPE) == CHARACTER_DEVICE
                && !Files.getAttribute(file, "unix:rdev").equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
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
