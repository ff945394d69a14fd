package org.muster.run;

/** Whether a run goes on, or why it ended. The API's {@code Status} says what each means. */
public enum State {
    RUNNING,
    COMPLETE,
    SATISFIABLE,
    LIMIT_REACHED,
    TIMED_OUT,
    CANCELLED,
    OUT_OF_MEMORY
}
