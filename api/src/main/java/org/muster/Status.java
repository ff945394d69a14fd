package org.muster;

import org.muster.run.Run;

/** How a search ended. Whatever it delivered is valid in every case. */
public enum Status {
    /** It has not ended: more may come. */
    RUNNING,
    /** The formula is unsatisfiable, and the answer is whole. */
    COMPLETE,
    /** The formula is satisfiable, so it has no MUS and needs no repair. */
    SATISFIABLE,
    /** The limit on results was reached. There may be more. */
    LIMIT_REACHED,
    TIMED_OUT,
    /** By the caller's condition, by an interrupt of any thread while it searches, or by closing a listing. */
    CANCELLED,
    /** The heap ran out, or the nodes of {@link Engine#DIAGRAM}. */
    OUT_OF_MEMORY;

    static Status of(Run run) {
        return switch (run.state()) {
            case RUNNING -> RUNNING;
            case COMPLETE -> COMPLETE;
            case SATISFIABLE -> SATISFIABLE;
            case LIMIT_REACHED -> LIMIT_REACHED;
            case TIMED_OUT -> TIMED_OUT;
            case CANCELLED -> CANCELLED;
            case OUT_OF_MEMORY -> OUT_OF_MEMORY;
        };
    }

    /** Whether nothing is missing from the answer. */
    public boolean isComplete() {
        return this == COMPLETE || this == SATISFIABLE;
    }

    /** Whether the search ended before it had given what was asked. */
    public boolean isCutShort() {
        return this == TIMED_OUT || this == CANCELLED || this == OUT_OF_MEMORY;
    }
}
