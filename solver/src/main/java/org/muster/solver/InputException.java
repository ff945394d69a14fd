package org.muster.solver;

import java.io.IOException;

/** Text that cannot be read, with the line and the cause. */
public class InputException extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;
    private final String problem;

    public InputException(long line, String problem) {
        super("line " + line + ": " + problem);
        this.line = line;
        this.problem = problem;
    }

    /** Counted from 1. */
    public long line() {
        return line;
    }

    /** The message without the line. */
    public String problem() {
        return problem;
    }
}
