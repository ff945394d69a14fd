package org.muster.cli;

import java.util.function.Supplier;

/** Bad usage or bad input. The message is the one line that the user sees. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }

    /** Makes a call that the library may refuse for what the user wrote. */
    static <T> T ifIllegal(String subject, Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw new Refusal(subject + ": " + e.getMessage());
        }
    }

    String problem() {
        return String.valueOf(getMessage());
    }
}
