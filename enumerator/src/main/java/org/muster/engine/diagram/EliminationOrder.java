package org.muster.engine.diagram;

import static org.muster.enumerator.EnumeratorTuning.LONGEST_CLIQUE;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_ELIMINATION;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * An order in which to eliminate a formula's variables: least fill-in first, ties at random. Its tree also orders the
 * groups, depth first, so that groups which meet early stand close together.
 */
final class EliminationOrder {
    private static final int OPEN = -1;

    private final Meter meter;
    private final IntOpenHashSet[] neighbours;
    private final int[][] bags;
    private final int[] tieBreaks;
    private final long[] keys;
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    private int eliminated;
    private int width;

    /** By variable, when it is eliminated. */
    final int[] positions;

    /** All {@link Items}. */
    final int[] row;

    EliminationOrder(Items items, SplittableRandom random, Meter meter) {
        GroupedCnf formula = items.formula();
        this.meter = meter;
        int variables = formula.variables();
        neighbours = new IntOpenHashSet[variables];
        Arrays.setAll(neighbours, variable -> new IntOpenHashSet(4));
        for (int[] clause : formula.clauses()) connect(clause);
        bags = new int[variables][];
        tieBreaks = random.ints(variables, 0, 256).toArray();
        keys = new long[variables];
        positions = new int[variables];
        Arrays.fill(positions, OPEN);
        for (int variable = 0; variable < variables; variable++) enqueue(variable);
        while (eliminated < variables) eliminateNext();
        row = depthFirst(items);
    }

    /** The most neighbours that a variable has when it goes. */
    int width() {
        return width;
    }

    private void connect(int[] clause) {
        for (int i = 0; i < clause.length; i++) {
            meter.spend(8L * Math.min(i, LONGEST_CLIQUE));
            for (int j = Math.max(0, i - LONGEST_CLIQUE); j < i; j++) {
                neighbours[Literals.variable(clause[i])].add(Literals.variable(clause[j]));
                neighbours[Literals.variable(clause[j])].add(Literals.variable(clause[i]));
            }
        }
    }

    private void enqueue(int variable) {
        keys[variable] = (long) fillIn(variable) << 40 | (long) tieBreaks[variable] << 32 | variable;
        queue.enqueue(keys[variable]);
    }

    private int fillIn(int variable) {
        if (neighbours[variable].size() > WIDEST_ELIMINATION) return WIDEST_ELIMINATION * WIDEST_ELIMINATION;
        int[] around = neighbours[variable].toIntArray();
        int missing = 0;
        for (int i = 0; i < around.length; i++) {
            for (int j = 0; j < i; j++) missing += neighbours[around[i]].contains(around[j]) ? 0 : 1;
        }
        meter.spend(20 + (long) around.length * around.length);
        return missing;
    }

    private void eliminateNext() {
        long key = queue.dequeueLong();
        int variable = (int) key;
        if (positions[variable] != OPEN || keys[variable] != key) return;
        positions[variable] = eliminated++;
        bags[variable] = neighbours[variable].toIntArray();
        width = Math.max(width, bags[variable].length);
        if (width > WIDEST_ELIMINATION) return;
        for (int neighbour : bags[variable]) {
            neighbours[neighbour].remove(variable);
            for (int other : bags[variable]) {
                if (other != neighbour) neighbours[neighbour].add(other);
            }
        }
        for (int neighbour : bags[variable]) enqueue(neighbour);
    }

    /** The position of the first of a clause's variables, or one past the last position. */
    private int bucketOf(int[] clause) {
        int first = positions.length;
        for (int literal : clause) first = Math.min(first, positions[Literals.variable(literal)]);
        return first;
    }

    private int[] depthFirst(Items items) {
        int root = positions.length;
        int[] parents = new int[root];
        Arrays.fill(parents, root);
        for (int variable = 0; variable < root; variable++) {
            int at = positions[variable];
            for (int other : bags[variable]) {
                if (positions[other] > at) parents[at] = Math.min(parents[at], positions[other]);
            }
        }
        int[][] children = Adjacency.invert(root, at -> new int[] {parents[at]}, root + 1);
        int[] sizes = new int[root + 1];
        for (int at = 0; at < root; at++) sizes[parents[at]] += ++sizes[at];
        // Small subtrees go first, as what they have in common with their parent stays open until they are met.
        for (int[] siblings : children) IntArrays.stableSort(siblings, (a, b) -> sizes[b] - sizes[a]);
        int[][] clauses = items.formula().clauses();
        int[][] buckets = Adjacency.invert(clauses.length, i -> new int[] {bucketOf(clauses[i])}, root + 1);
        IntArrayList met = new IntArrayList();
        for (IntArrayList stack = IntArrayList.of(root); !stack.isEmpty(); ) {
            int at = stack.popInt();
            for (int clause : buckets[at]) met.add(items.ofClause(clause));
            stack.addElements(stack.size(), children[at]);
        }
        // A group without clauses is met nowhere.
        return IntStream.concat(met.intStream(), IntStream.range(0, items.count()))
                .distinct()
                .toArray();
    }
}
