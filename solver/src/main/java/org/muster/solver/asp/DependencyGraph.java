package org.muster.solver.asp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * The cycles of a program, by Tarjan's algorithm. Rules are nodes too, between their heads and their
 * bodies, which keeps the graph linear in size and makes an atom that depends on itself a component of two nodes.
 */
final class DependencyGraph {
    static final int ACYCLIC = -1;

    private static final int DONE = Integer.MAX_VALUE;

    private final int[][] successors;
    private final int[] components;
    private int count;

    static DependencyGraph positive(GroundProgram program, Meter meter) {
        return new DependencyGraph(program, false, meter);
    }

    /** A head depends on the negated atoms of its body too. */
    static DependencyGraph withNegation(GroundProgram program, Meter meter) {
        return new DependencyGraph(program, true, meter);
    }

    private DependencyGraph(GroundProgram program, boolean withNegation, Meter meter) {
        List<GroundRule> rules = program.rules();
        int atoms = program.atoms();
        successors =
                Arrays.copyOf(Adjacency.invert(rules.size(), i -> rules.get(i).head(), atoms), atoms + rules.size());
        for (int atom = 0; atom < atoms; atom++) {
            for (int i = 0; i < successors[atom].length; i++) successors[atom][i] += atoms;
        }
        IntArrayList body = new IntArrayList();
        for (int i = 0; i < rules.size(); i++) {
            body.clear();
            for (int literal : rules.get(i).body()) {
                if (withNegation || Literals.isPositive(literal)) body.add(Literals.variable(literal));
            }
            successors[atoms + i] = body.toIntArray();
        }
        components = new int[successors.length];
        label(meter);
    }

    private void label(Meter meter) {
        int[] order = new int[successors.length];
        int[] low = new int[successors.length];
        int[] nextEdge = new int[successors.length];
        IntArrayList path = new IntArrayList();
        IntArrayList open = new IntArrayList();
        int visited = 0;
        for (int root = 0; root < successors.length; root++) {
            if (order[root] == 0) path.push(root);
            while (!path.isEmpty()) {
                meter.spend(2);
                int node = path.topInt();
                if (order[node] == 0) {
                    order[node] = low[node] = ++visited;
                    open.push(node);
                }
                if (nextEdge[node] == successors[node].length) {
                    path.popInt();
                    if (low[node] == order[node]) close(node, open, low);
                    continue;
                }
                int next = successors[node][nextEdge[node]];
                if (order[next] == 0) {
                    path.push(next);
                } else {
                    low[node] = Math.min(low[node], low[next]);
                    nextEdge[node]++;
                }
            }
        }
    }

    private void close(int root, IntArrayList open, int[] low) {
        int component = open.topInt() == root ? ACYCLIC : count++;
        int node;
        do {
            node = open.popInt();
            components[node] = component;
            low[node] = DONE;
        } while (node != root);
    }

    /** The number of cyclic components. */
    int count() {
        return count;
    }

    int componentOf(int atom) {
        return components[atom];
    }

    /** Whether the literal is a positive one whose atom lies in the component. */
    boolean isInternal(int literal, int component) {
        return Literals.isPositive(literal) && components[Literals.variable(literal)] == component;
    }
}
