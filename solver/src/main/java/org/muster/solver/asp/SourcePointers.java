package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Keeps for each atom on a cycle a source: a support that is not false and rests only on atoms that had a source before
 * it (Simons et al. 2002). Backtracking never invalidates a source. An atom that is not false and finds none is
 * unfounded.
 */
final class SourcePointers {
    private static final int NO_SOURCE = -1;

    private final Trail trail;
    private final Meter meter;
    private final Support[] supports;
    private final int[] heads;
    private final int[][] supportsOf;
    /** By atom: the supports that hold it internally. */
    private final int[][] dependents;
    /** By literal: the supports that its falsity may invalidate. */
    private final int[][] watchers;

    private final int[] sources;
    /** By support: its internal atoms that have no source. */
    private final int[] missing;
    /** By atom: the place in {@link #supportsOf} where the last search ended. */
    private final int[] resume;

    /** Every atom without a source is in exactly one of {@link #pending}, {@link #stranded} and {@link #parked}. */
    private final boolean[] listed;

    private final IntArrayList pending = new IntArrayList();
    private final IntArrayList stranded = new IntArrayList();
    /** False atoms need no source until they are unassigned: pairs of an atom and the level of parking. */
    private final IntArrayList parked = new IntArrayList();

    private final IntArrayList stack = new IntArrayList();
    private int head;

    SourcePointers(Support[] supports, int atoms, int variables, Trail trail, Meter meter) {
        this.supports = supports;
        this.trail = trail;
        this.meter = meter;
        heads = Arrays.stream(supports).mapToInt(Support::atom).toArray();
        supportsOf = Adjacency.invert(supports.length, s -> new int[] {heads[s]}, atoms);
        dependents = Adjacency.invert(supports.length, s -> supports[s].internal(), atoms);
        watchers = Adjacency.invert(supports.length, s -> watchedLiterals(supports[s]), 2 * variables);
        missing = Arrays.stream(supports).mapToInt(s -> s.internal().length).toArray();
        sources = new int[atoms];
        resume = new int[atoms];
        listed = new boolean[atoms];
        Arrays.fill(sources, NO_SOURCE);
        for (int atom : heads) list(atom);
    }

    private static int[] watchedLiterals(Support support) {
        if (!isWeighed(support)) return new int[] {support.condition()};
        int[] literals = Arrays.copyOf(support.rule().body(), support.rule().body().length + 1);
        literals[literals.length - 1] = support.condition();
        return literals;
    }

    /** A weight body that is true may owe that to atoms without a source, so its sum must be taken anew. */
    static boolean isWeighed(Support support) {
        return support.internal().length > 0 && support.rule().weights() != null;
    }

    /** Catches up with the trail. Returns an unfounded atom that is not false, or -1 if there is none. */
    int update() {
        while (head < trail.size()) {
            int falsified = not(trail.literalAt(head++));
            // Variables that were added later take no part in any support.
            if (falsified >= watchers.length) continue;
            for (int support : watchers[falsified]) {
                if (sources[heads[support]] == support) removeSource(heads[support]);
            }
        }
        while (!pending.isEmpty()) {
            int atom = pending.popInt();
            if (lacksSource(atom) && !trail.isFalse(positive(atom))) findSource(atom);
            stranded.push(atom);
        }
        sortOutStranded();
        return stranded.isEmpty() ? -1 : stranded.topInt();
    }

    private void sortOutStranded() {
        int kept = 0;
        for (int i = 0; i < stranded.size(); i++) {
            int atom = stranded.getInt(i);
            if (!lacksSource(atom)) {
                listed[atom] = false;
            } else if (trail.isFalse(positive(atom))) {
                parked.add(atom);
                parked.add(trail.level());
            } else {
                stranded.set(kept++, atom);
            }
        }
        stranded.size(kept);
    }

    void backtracked() {
        head = Math.min(head, trail.size());
        while (!stranded.isEmpty()) pending.push(stranded.popInt());
        while (!parked.isEmpty() && parked.topInt() > trail.level()) {
            parked.popInt();
            pending.push(parked.popInt());
        }
    }

    private void removeSource(int first) {
        sources[first] = NO_SOURCE;
        stack.push(first);
        while (!stack.isEmpty()) {
            int atom = stack.popInt();
            list(atom);
            meter.spend(2 + dependents[atom].length);
            for (int support : dependents[atom]) {
                missing[support]++;
                if (sources[heads[support]] != support) continue;
                sources[heads[support]] = NO_SOURCE;
                stack.push(heads[support]);
            }
        }
    }

    private void list(int atom) {
        if (!listed[atom]) pending.push(atom);
        listed[atom] = true;
    }

    private void findSource(int atom) {
        int[] candidates = supportsOf[atom];
        for (int tried = 0, at = resume[atom]; tried < candidates.length; tried++, at++) {
            if (at == candidates.length) at = 0;
            if (!isValid(candidates[at])) continue;
            resume[atom] = at;
            setSource(candidates[at]);
            return;
        }
        meter.spend(candidates.length);
    }

    private void setSource(int first) {
        sources[heads[first]] = first;
        stack.push(heads[first]);
        while (!stack.isEmpty()) {
            for (int support : dependents[stack.popInt()]) {
                missing[support]--;
                if (!lacksSource(heads[support]) || !isValid(support)) continue;
                sources[heads[support]] = support;
                stack.push(heads[support]);
            }
        }
    }

    private boolean isValid(int index) {
        Support support = supports[index];
        if (trail.isFalse(support.condition())) return false;
        long[] weights = support.rule().weights();
        if (weights == null || !isWeighed(support)) return missing[index] == 0;
        int[] body = support.rule().body();
        int[] internal = support.internal();
        long sum = 0;
        // The internal atoms are listed in the order of the body.
        for (int i = 0, next = 0; i < body.length; i++) {
            boolean isInternal = next < internal.length && body[i] == positive(internal[next]);
            if (isInternal) next++;
            if (!trail.isFalse(body[i]) && !(isInternal && lacksSource(Literals.variable(body[i])))) sum += weights[i];
        }
        meter.spend(body.length);
        return sum >= support.rule().bound();
    }

    boolean lacksSource(int atom) {
        return sources[atom] == NO_SOURCE;
    }

    int[] supportsOf(int atom) {
        return supportsOf[atom];
    }
}
