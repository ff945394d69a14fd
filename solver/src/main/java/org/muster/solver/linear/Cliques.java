package org.muster.solver.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Recovers the at-most-ones that hide in binary clauses (Biere, Le Berre, Lonca and Manthey 2014). If each two of some
 * literals form a clause, all but one of them are true. The clauses, added up, only say that half of them are.
 */
public final class Cliques {
    /**
     * All but one of the literals hold, by the clauses at these places in the input.
     *
     * @param literals at least three
     */
    public record Clique(int[] literals, int[] clauses) {}

    private final int[][] clauses;
    private final int[][] occurrences;
    private final boolean[] covered;
    /** By literal: with how many members of the growing clique, from its first on, it forms a clause. */
    private final int[] links;

    private final IntArrayList members = new IntArrayList();
    private final Meter meter;

    private Cliques(int variables, int[][] all, Meter meter) {
        this.meter = meter;
        int[] none = {};
        clauses = new int[all.length][];
        for (int i = 0; i < all.length; i++) clauses[i] = all[i].length == 2 ? all[i] : none;
        occurrences = Adjacency.invert(clauses, clauses.length, 2 * variables, meter);
        covered = new boolean[clauses.length];
        links = new int[2 * variables];
    }

    /** Grows a clique greedily from each binary clause that is in none yet, as far as the budget goes. */
    public static List<Clique> find(int variables, int[][] clauses, long budget, Meter meter) {
        long end = meter.after(budget);
        Cliques search = new Cliques(variables, clauses, meter);
        List<Clique> found = new ArrayList<>();
        for (int clause = 0; clause < clauses.length && !meter.reached(end); clause++) {
            if (clauses[clause].length != 2 || search.covered[clause]) continue;
            search.grow(clauses[clause][0], clauses[clause][1]);
            if (search.members.size() > 2) found.add(search.collect());
            search.clear();
        }
        return found;
    }

    private void grow(int first, int second) {
        int sparser = occurrences[first].length <= occurrences[second].length ? first : second;
        join(sparser);
        join(first + second - sparser);
        for (int clause : occurrences[sparser]) {
            int candidate = other(clause, sparser);
            if (links[candidate] == members.size() && !members.contains(Literals.not(candidate))) join(candidate);
        }
    }

    private int other(int clause, int literal) {
        return clauses[clause][0] + clauses[clause][1] - literal;
    }

    private void join(int literal) {
        for (int clause : occurrences[literal]) {
            if (links[other(clause, literal)] == members.size()) links[other(clause, literal)]++;
        }
        members.add(literal);
        meter.spend(4 + occurrences[literal].length);
    }

    /** Takes one clause for each pair, as a pair may stand twice. */
    private Clique collect() {
        int[] literals = members.toIntArray();
        Arrays.sort(literals);
        IntArrayList used = new IntArrayList();
        int[] pairedWith = new int[literals.length];
        for (int i = 0; i < literals.length; i++) {
            for (int clause : occurrences[literals[i]]) {
                int place = Arrays.binarySearch(literals, 0, i, other(clause, literals[i]));
                if (place < 0) continue;
                covered[clause] = true;
                if (pairedWith[place] != i) used.add(clause);
                pairedWith[place] = i;
            }
            meter.spend(2L * occurrences[literals[i]].length);
        }
        return new Clique(literals, used.toIntArray());
    }

    private void clear() {
        int first = members.getInt(0);
        for (int clause : occurrences[first]) links[other(clause, first)] = 0;
        members.clear();
    }
}
