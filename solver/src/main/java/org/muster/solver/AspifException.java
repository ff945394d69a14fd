package org.muster.solver;

/** Input that is not aspif, or that says something whose meaning is not supported. */
public final class AspifException extends InputException {
    private static final long serialVersionUID = 1;

    AspifException(long line, String problem) {
        super(line, problem);
    }
}
