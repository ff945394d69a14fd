package org.muster.engine.asp;

import static org.muster.solver.work.SolverTuning.SHORTCUT_WORK;

import java.util.function.ObjLongConsumer;
import org.muster.encoder.Encoder;
import org.muster.schedule.ClaimFeed;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;
import org.muster.solver.asp.Generator;
import org.muster.solver.asp.NearbyModels;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** MUS-ASP: the MUSes are the answer sets of the saturation program that are minimal on the selectors. */
public final class AspEngine implements RunningEngine {
    private final Context context;
    private final Generator generator;
    private final NearbyModels models;
    private final ClaimFeed claims;
    private boolean hasCrossed = true;

    public AspEngine(Context context) {
        this.context = context;
        generator = new Generator(
                Encoder.encode(context.formula(), context.plan().heuristics(), context.meter())
                        .program(),
                context.plan().sat4jChecks() ? 0 : SHORTCUT_WORK,
                context.meter());
        generator.solver().shuffle(context.random());
        models = new NearbyModels(
                generator.solver(), SortedInts.range(context.formula().groups()), context.meter());
        claims = new ClaimFeed(context.ledger(), generator.solver());
    }

    @Override
    public double step(long budget) {
        // What others find elsewhere would only slow this search, so it is blocked once the paths cross.
        if (hasCrossed) claims.catchUp();
        hasCrossed = false;
        Outcome outcome = models.next(budget);
        if (outcome == Outcome.NONE) context.ledger().complete();
        if (outcome != Outcome.FOUND) return 0;
        int[] mus = models.current().toIntArray();
        claims.skip(mus);
        double found = context.ledger().claim(mus);
        hasCrossed = found == 0;
        return found;
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        generator.report(figures);
    }
}
