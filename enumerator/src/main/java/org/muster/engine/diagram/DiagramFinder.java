package org.muster.engine.diagram;

import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.family.MusDiagram;
import org.muster.family.OutOfNodes;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;

/** Finds all MUSes of a part at once, as a diagram, by one {@link Attempt} after another on growing budgets. */
public final class DiagramFinder implements Finder {
    /** The first attempt is for the many parts that are easy. */
    private static final long FIRST_QUANTA = 15;

    private static final long SECOND_QUANTA = 1000;
    private static final long ANNEALING_QUANTA = 100;
    private static final int MOST_OVERFLOWS = 4;

    /** Widths of elimination up to which a diagram is likely, and from which there is no hope of one. */
    private static final int NARROW = 14;

    private static final int WIDE = 25;

    private final Context context;
    private @Nullable Attempt attempt;
    private long spent;
    private int attempts;
    private int overflows;
    private int width = Integer.MAX_VALUE;

    public DiagramFinder(Context context) {
        this.context = context;
    }

    @Override
    public double step(long budget) {
        long start = context.meter().spent();
        long quantum = context.plan().quantum();
        if (attempt == null) {
            attempt = Attempt.of(
                    context.formula(),
                    attempts == 0 ? 0 : ANNEALING_QUANTA * quantum,
                    context.plan().nodes(),
                    context.random(),
                    context.meter());
            width = Math.min(width, attempt.width());
            attempts++;
        }
        try {
            // An operation that is cut off starts again from its cache, so the steps grow to keep that loss small.
            MusDiagram muses = attempt.construction().advance(budget + spent / 4);
            if (muses != null) return context.ledger().claimAll(muses);
            spent += context.meter().spent() - start;
            if (spent > quantum * allowedQuanta(attempt)) abandon();
        } catch (OutOfNodes e) {
            overflows++;
            abandon();
        }
        return 0;
    }

    private double allowedQuanta(Attempt current) {
        if (attempts == 1) return FIRST_QUANTA;
        return SECOND_QUANTA * StrictMath.pow(1.3, attempts - 2) * (current.isSteady() ? 8 : 1);
    }

    private void abandon() {
        if (attempt != null) attempt.construction().close();
        attempt = null;
        spent = 0;
    }

    @Override
    public double promise() {
        if (overflows == MOST_OVERFLOWS) return 0;
        double chance = width <= NARROW ? 1 : width < WIDE ? 0.1 : 0.005;
        return (context.plan().counting() ? 60 : 8) * chance / Math.max(1, attempts - 3);
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        abandon();
        figures.accept("diagram attempts", attempts);
    }
}
