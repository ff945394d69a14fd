package org.muster.schedule;

import static org.muster.enumerator.EnumeratorTuning.MOST_QUANTA_AHEAD;
import static org.muster.enumerator.EnumeratorTuning.QUANTA_AHEAD;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjLongConsumer;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;

/** One thread's share of a search. Each part has a first step, and then its share, so that a hard one holds up no other. */
final class Worker {
    private final List<Task> tasks;
    private final Caller caller;
    private final Plan plan;
    private final Meter meter;
    private final ObjLongConsumer<String> figures;
    private final long seed;
    private final Shares<Portfolio> underWay = new Shares<>();
    private int begun;
    private boolean isWaiting;
    private long lastSign;
    private long lastSignAt;

    Worker(int number, List<Task> tasks, Plan plan, Caller caller, ObjLongConsumer<String> figures) {
        this.tasks = tasks;
        this.plan = plan;
        this.caller = caller;
        meter = new Meter(() -> caller.hasEnded() || isAhead(MOST_QUANTA_AHEAD));
        this.figures = figures;
        seed = HashCommon.mix(plan.seed()) + number;
    }

    /** Whether it is waiting, or the caller seems to have stopped asking. That may never close the search. */
    boolean shouldRest() {
        return isWaiting || isAhead(QUANTA_AHEAD);
    }

    /** Whether its last step found all its parts waiting for other threads. */
    boolean isWaiting() {
        return isWaiting;
    }

    private boolean isAhead(int quanta) {
        long sign = caller.signOfLife();
        if (sign != lastSign || caller.isWaiting()) lastSignAt = meter.spent();
        lastSign = sign;
        return meter.spent() - lastSignAt > quanta * plan.quantum();
    }

    /** Returns whether there is more for it to do. */
    boolean step() {
        if (begun < tasks.size()) {
            Task task = tasks.get(begun++);
            Context context =
                    new Context(task.formula(), task.hint(), task.ledger(), plan, new SplittableRandom(seed), meter);
            underWay.add(new Portfolio(task, context), 0);
        }
        if (underWay.isEmpty()) return false;
        Portfolio portfolio = underWay.next();
        boolean losesTurn = !portfolio.isOver() && portfolio.isWaiting();
        isWaiting = losesTurn && begun == tasks.size() && underWay.allMatch(Portfolio::isWaiting);
        if (losesTurn) {
            underWay.charge(plan.quantum(), 1);
            return true;
        }
        long start = meter.spent();
        double found = portfolio.isOver() ? 0 : turn(portfolio);
        if (portfolio.isOver()) retireNext();
        else underWay.charge(meter.spent() - start, found, 1);
        return begun < tasks.size() || !underWay.isEmpty();
    }

    private double turn(Portfolio portfolio) {
        try {
            return portfolio.step();
        } catch (Stopped e) {
            if (caller.hasEnded()) throw e;
            portfolio.abandonStep();
            return 0;
        }
    }

    long work() {
        return meter.spent();
    }

    void retire() {
        while (!underWay.isEmpty()) retireNext();
    }

    private void retireNext() {
        underWay.next().retire(figures);
        underWay.remove();
    }
}
