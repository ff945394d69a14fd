package org.muster.schedule;

import static org.muster.enumerator.EnumeratorTuning.YIELD_SHARE;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shares work among jobs, by stride scheduling (Waldspurger and Weihl 1995) and two rules. Each job has a share for its
 * promise, so that what any one could finish alone is finished within a constant factor. A further share goes by recent
 * yield, in full to the best and to the others in proportion.
 */
public final class Shares<J> {
    private final PriorityQueue<Account<J>> queue =
            new PriorityQueue<>(Comparator.<Account<J>>comparingDouble(account -> account.clock)
                    .thenComparingInt(account -> account.number));
    private @Nullable Account<J> leader;
    private int opened;

    public static final class Account<J> {
        final J job;
        final RecentYield yield = new RecentYield();
        private final int number;
        /** Work, each unit divided by the share at the time. The job that is furthest behind goes next. */
        private double clock;

        private Account(J job, int number, double clock) {
            this.job = job;
            this.number = number;
            this.clock = clock;
        }
    }

    /** Adds a job that waits until each of the others has had so much work for each unit of its share. */
    public Account<J> add(J job, long delay) {
        Account<J> account = new Account<>(job, opened++, delay);
        queue.add(account);
        return account;
    }

    boolean allMatch(Predicate<J> test) {
        return queue.stream().allMatch(account -> test.test(account.job));
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    /** Whose turn it is, until it is charged or removed. */
    public J next() {
        return queue.element().job;
    }

    /** Ends the turn of a job whose share is fixed. */
    public void charge(long work, double share) {
        Account<J> account = queue.remove();
        account.clock += work / share;
        queue.add(account);
    }

    /** Ends the turn of a job that earns a further share by the MUSes that it finds. */
    void charge(long work, double found, double promise) {
        Account<J> account = queue.remove();
        account.yield.add(found, work);
        if (leader == null || account.yield.rate() > leader.yield.rate()) leader = account;
        double merit = account.yield.rate() / Math.max(Double.MIN_NORMAL, leader.yield.rate());
        account.clock += work / (promise + YIELD_SHARE * merit);
        queue.add(account);
    }

    public void remove() {
        if (queue.remove() == leader) leader = null;
    }
}
