package org.muster.cli;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads that never keep the JVM alive. */
final class Background {
    static final ExecutorService POOL = Executors.newCachedThreadPool(Background::thread);

    private Background() {}

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(task, "muster");
        thread.setDaemon(true);
        return thread;
    }
}
