package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.FEWEST_WORTH_ROTATING;
import static org.muster.solver.cdcl.Literals.positive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.ModelRotation;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Finds the MCSes of a region with some more groups. Groups are only appended, so groups and variables keep their
 * numbers. An old MCS whose witness satisfies the new groups stays one. Every assignment violates some old MCS, so each
 * new MCS holds one of the others, the broken ones; and a search that starts by violating one is mostly local.
 */
public final class Growth {
    private final Region old;
    private final Extension extension;
    private final GroupedCnf formula;
    private final Meter meter;
    private final CorrectionSets search;
    private final List<Correction> kept = new ArrayList<>();
    private final List<Correction> fresh = new ArrayList<>();

    /** Broken MCSes that have a new witness. */
    private final Set<Correction> settled = new HashSet<>();

    private final Map<Integer, Correction> brokenSingles = new HashMap<>();
    private @Nullable ModelRotation rotation;

    private Growth(Region old, Extension extension, Meter meter) {
        this.old = old;
        this.extension = extension;
        formula = extension.formula;
        this.meter = meter;
        search = new CorrectionSets(formula, meter);
    }

    /** The larger region, or null if it has more than {@code most} MCSes or the budget does not suffice. */
    public static @Nullable Region of(Region old, int[] addition, int most, long budget, Meter meter) {
        long end = meter.after(budget);
        Growth growth = new Growth(old, new Extension(old, addition, meter), meter);
        List<Correction> broken = growth.carryOver();
        // One set for each comes first: it is small, and blocks many that are not minimal.
        for (boolean exhaustively : new boolean[] {false, true}) {
            for (Correction correction : broken) {
                if (!growth.replace(correction, exhaustively, most, end)) return null;
            }
        }
        return new Region(growth.extension.groups, old.hardPart, growth.formula, growth.minimal());
    }

    /** Returns the broken ones. */
    private List<Correction> carryOver() {
        int[] added = IntStream.range(old.groups().length, formula.groups()).toArray();
        meter.spend(4L * added.length * old.known.size());
        List<Correction> broken = new ArrayList<>();
        for (Correction correction : old.known) {
            BitSet witness = extension.carry(correction.witness, added);
            if (witness == null) {
                broken.add(correction);
                if (correction.members.length == 1) brokenSingles.put(correction.members[0], correction);
            } else {
                kept.add(new Correction(correction.members, witness, correction.attempts));
                search.exclude(correction.members);
            }
        }
        return broken;
    }

    /** Finds the correction sets around a broken MCS, which may turn out to be one still. */
    private boolean replace(Correction broken, boolean exhaustively, int most, long end) {
        if (settled.contains(broken)) return true;
        search.focusOn(broken.members, broken.witness);
        while (!meter.reached(end) && kept.size() + fresh.size() <= most) {
            Outcome outcome = search.next(meter.until(end));
            if (outcome != Outcome.FOUND) return outcome == Outcome.NONE;
            int[] members = search.current();
            BitSet witness = new BitSet(formula.variables());
            for (int variable = 0; variable < formula.variables(); variable++) {
                if (search.model().isTrue(positive(variable))) witness.set(variable);
            }
            fresh.add(new Correction(
                    members,
                    witness,
                    members.length == broken.members.length ? broken.attempts : new Correction.Attempts()));
            meter.spend(formula.variables() + formula.groups());
            if (members.length == broken.members.length) settled.add(broken);
            if (members.length == 1 && brokenSingles.size() > FEWEST_WORTH_ROTATING) rotate();
            if (!exhaustively) return true;
        }
        return false;
    }

    /** Witnesses that came from one rotation break together, and one new model mends them all. */
    private void rotate() {
        if (rotation == null) rotation = new ModelRotation(formula, new boolean[formula.groups()], meter);
        ModelRotation rotating = rotation;
        List<Correction> mended = new ArrayList<>();
        rotating.rotate(search.model(), group -> {
            Correction broken = brokenSingles.remove(group);
            if (broken != null && settled.add(broken))
                mended.add(new Correction(broken.members, rotating.trueVariables(), broken.attempts));
        });
        for (Correction correction : mended) search.exclude(correction.members);
        fresh.addAll(mended);
    }

    /** A fresh set is minimal only around its broken MCS, so one that was found later may lie within it. */
    private List<Correction> minimal() {
        for (int i = 0; i < fresh.size(); i++) {
            int later = i + 1;
            while (later < fresh.size() && !fresh.get(i).includes(fresh.get(later))) later++;
            if (later == fresh.size()) kept.add(fresh.get(i));
            meter.spend((later - i) / 4);
        }
        kept.sort(Comparator.comparingInt(correction -> correction.members.length));
        return kept;
    }
}
