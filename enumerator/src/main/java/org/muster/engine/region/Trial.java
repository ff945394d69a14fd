package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.LEAST_BULK_GROWTH;
import static org.muster.enumerator.EnumeratorTuning.NODES_PER_CORRECTION;
import static org.muster.enumerator.EnumeratorTuning.TRIAL_BASE_BULK;

import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.Family;
import org.muster.family.HittingSets;
import org.muster.family.MusDiagram;
import org.muster.family.OutOfNodes;
import org.muster.formula.subsets.HardPart;
import org.muster.schedule.Claim;
import org.muster.schedule.Context;

/**
 * A region with some more groups, whose MUSes have all been claimed.
 *
 * @param muses about how many it holds
 * @param bulk what it costs to work with: its MCSes, and its nodes counted as fractions of one
 * @param found about how many of its MUSes were new
 */
record Trial(Region region, double muses, double bulk, double found) {
    static Trial of(int[] mus, HardPart hardPart, Context context) {
        Region region = Region.of(mus, hardPart, context.meter());
        return new Trial(region, context.ledger().estimate(Family.of(mus)), TRIAL_BASE_BULK + mus.length, 0);
    }

    /** Null if the budget or the nodes do not suffice, or there would be more than {@code most} MCSes. */
    @Nullable
    Trial with(int[] addition, int most, long budget, Context context) {
        Region grown = Growth.of(region, addition, most, budget, context.meter());
        if (grown == null) return null;
        try (Diagrams table = new Diagrams(context.plan().nodes(), context.meter())) {
            MusDiagram diagram = HittingSets.of(grown.localCorrections(), grown.groups(), table, budget);
            if (diagram == null) return null;
            double count = context.ledger().estimate(diagram.all());
            double size = TRIAL_BASE_BULK + grown.correctionCount() + table.nodes() / NODES_PER_CORRECTION;
            Claim claim = grown.claim();
            return new Trial(
                    grown,
                    count,
                    size,
                    context.ledger().claim(claim.groups(), claim.corrections(), diagram, context.meter()));
        } catch (OutOfNodes e) {
            return null;
        }
    }

    /** About log(growth in MUSes) / log(growth in bulk). Above 1, each MUS has become cheaper. */
    double meritOver(Trial base) {
        return StrictMath.log(muses / base.muses) / (LEAST_BULK_GROWTH + Math.max(0, StrictMath.log(bulk / base.bulk)));
    }
}
