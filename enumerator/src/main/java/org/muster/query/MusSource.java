package org.muster.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.family.FamilyWalk;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Expansion;
import org.muster.query.search.MusSearch;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;

/** All MUSes: each batch of the engines is walked, and each of its sets expanded, before they are asked for more. */
public final class MusSource implements SetSource {
    private final Run run;
    private @Nullable Precheck precheck;
    private @Nullable UnderWay underWay;
    private @Nullable FamilyWalk walk;

    /** The MUS that was listed ahead of the kernel, until the engines come across it again. */
    private int @Nullable [] early;

    private record UnderWay(MusSearch search, Expansion expansion) {}

    public MusSource(Run run) {
        this.run = run;
    }

    @Override
    public int next(int[] positions) {
        if (underWay == null) {
            if (precheck == null) {
                precheck = Precheck.quick(run);
                if (run.settings.isPortfolio()) early = precheck.wantedMus();
                if (early != null) return SetSource.copy(early, positions);
            }
            MusSearch search = MusSearch.forListing(run, precheck);
            underWay = new UnderWay(search, new Expansion(search.circuit.nodes()));
        }
        while (underWay.expansion().advance() || (run.filter.passesAll() ? walkOn(underWay) : narrowNext(underWay))) {
            int size = underWay.expansion().copyTo(positions);
            run.meter.spend(8 + size / 4);
            if (early == null || !Arrays.equals(early, 0, early.length, positions, 0, size)) return size;
            early = null;
        }
        Ending.ofEngines(run, underWay.search(), run.listed > 0);
        return END;
    }

    private boolean walkOn(UnderWay at) {
        while (walk == null || !walk.advance()) {
            Batch batch = at.search().next();
            if (batch == null) return false;
            walk = new FamilyWalk(batch.family(), batch.part().nodes());
        }
        at.expansion().start(walk.members(), walk.size());
        return true;
    }

    /** Moves to the next batch that has MUSes with the required group, and to just those. */
    private boolean narrowNext(UnderWay at) {
        int root = Derivations.NONE;
        while (root == Derivations.NONE) {
            Batch batch = at.search().next();
            if (batch == null) return false;
            at.search().circuit.clear();
            root = at.search().add(batch);
        }
        at.expansion().restart(root);
        return true;
    }
}
