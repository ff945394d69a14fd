package org.muster.spark;

import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/** Stops a search when Spark kills its task. Both methods are for the task's own thread. */
final class Cancellation {
    private Cancellation() {}

    static BooleanSupplier ofTask() {
        return TaskContext.get()::isInterrupted;
    }

    /** A cancelled search ends in good order, and its short answer must not pass for that of the task. */
    static void failIfKilled() {
        if (TaskContext.get().isInterrupted() || Thread.currentThread().isInterrupted())
            throw new TaskKilledException("the search was cancelled");
    }
}
