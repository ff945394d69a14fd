package org.muster.solver;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.solver.asp.CostSum;
import org.muster.solver.asp.GroundProgram;
import org.muster.solver.asp.GroundProgram.Shown;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;

/** An immutable ground disjunctive program, safe to share among threads. */
public final class Program {
    final GroundProgram ground;
    final Names names;
    /** The highest priority first. */
    final List<CostSum> objectives;

    final int[] projection;
    private final int unfollowedHeuristics;
    private final Map<String, Integer> atomsByName = new LinkedHashMap<>();

    /** Without a projection of its own, a program is projected on its named atoms. */
    Program(GroundProgram ground, List<CostSum> objectives, int @Nullable [] projection, int unfollowedHeuristics) {
        this.unfollowedHeuristics = unfollowedHeuristics;
        this.ground = ground;
        this.objectives = objectives;
        names = new Names(ground.shown());
        this.projection = projection == null ? names.atoms() : projection;
        for (Shown shown : ground.shown()) atomsByName.put(shown.name(), shown.atom() + 1);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads one step of aspif version 1 or 2, as gringo writes it. Shown terms become named atoms. The stream stays open.
     *
     * @throws AspifException if the text is malformed, or has a statement whose meaning is not supported
     */
    public static Program readAspif(InputStream in) throws IOException {
        return new AspifReader(in).read();
    }

    /**
     * The atom of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public int atom(String name) {
        Integer atom = atomsByName.get(name);
        if (atom == null) throw new IllegalArgumentException("no atom is named " + name);
        return atom;
    }

    /** The names of all named atoms, in the order of their first mention. */
    public List<String> names() {
        return List.copyOf(atomsByName.keySet());
    }

    /** Whether it has minimize statements. */
    public boolean hasCosts() {
        return !objectives.isEmpty();
    }

    /**
     * The number of atoms whose {@code #heuristic} statements {@link Search#minimal} does not follow as clasp's {@code
     * --enum-mode=domRec} does: those that ask for an atom to be true, and those with a condition.
     */
    public int unfollowedHeuristics() {
        return unfollowedHeuristics;
    }

    /** The atoms among which consequences are sought. As in clasp, facts are shown whatever the projection. */
    int[] namedInProjection() {
        BitSet sought = new BitSet();
        for (int atom : projection) sought.set(atom);
        for (GroundRule rule : ground.rules()) {
            if (rule.isFact()) sought.set(rule.head()[0]);
        }
        return Arrays.stream(names.atoms()).filter(sought::get).toArray();
    }

    List<Long> costsOf(BitSet atoms) {
        return objectives.stream().map(sum -> sum.of(atoms)).toList();
    }

    static void requireAtom(int index, int atoms) {
        if (index >= atoms) throw new IllegalArgumentException("atom " + (index + 1) + " is not of this program");
    }

    /** Collects atoms and rules. */
    public static final class Builder {
        private final Map<String, Shown> named = new LinkedHashMap<>();
        private final List<GroundRule> rules = new ArrayList<>();
        private final MinimizeStatements costs = new MinimizeStatements();
        private int atoms;

        private Builder() {}

        /** The atom of this name, made on first use. */
        public int atom(String name) {
            Objects.requireNonNull(name, "name");
            return named.computeIfAbsent(name, key -> new Shown(atoms++, key)).atom() + 1;
        }

        /** A new atom that answer sets do not list. */
        public int hiddenAtom() {
            return ++atoms;
        }

        public Builder add(Rule rule) {
            for (int atom : rule.ground.head()) requireAtom(atom, atoms);
            for (int literal : rule.ground.body()) requireAtom(Literals.variable(literal), atoms);
            rules.add(rule.ground);
            return this;
        }

        /**
         * Charges answer sets that hold the atom {@code a}, or that lack it if {@code -a} is given, with a weight, which
         * may be negative. The weights of a priority add up, each time that they are given. An answer set is optimal if
         * it has the least sum at the highest priority, then at the next, and so on.
         */
        public Builder minimize(int literal, int weight, int priority) {
            int converted = Rule.literal(literal);
            requireAtom(Literals.variable(converted), atoms);
            costs.add(priority, new int[] {converted}, new long[] {weight});
            return this;
        }

        public Program build() {
            int[] targets = named.values().stream().mapToInt(Shown::atom).toArray();
            GroundProgram ground = new GroundProgram(atoms, List.copyOf(rules), List.copyOf(named.values()), targets);
            return new Program(ground, costs.sums(), null, 0);
        }
    }
}
