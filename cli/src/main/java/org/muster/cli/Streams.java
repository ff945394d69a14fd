package org.muster.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.muster.cli.print.Text;
import org.muster.cli.words.Screen;

/** The files and standard streams of one call. */
record Streams(FileAccess files, InputStream in, OutputStream out, PrintStream err, Terminal terminal) {
    boolean outIsTerminal() {
        return terminal.showsOut();
    }

    /** A line on standard error. */
    void say(String message) {
        err.println("muster: " + Text.printable(message));
    }

    /** Beside an answer in words, it is wrapped as that is. */
    void say(String message, Arguments arguments) {
        if (terminal.showsErr() && arguments.asksForWords(terminal))
            new Screen(err::println, terminal.columns(), false).note("muster: " + message);
        else say(message);
    }
}
