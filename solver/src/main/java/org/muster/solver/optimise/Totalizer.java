package org.muster.solver.optimise;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.muster.solver.cdcl.Solver;

/**
 * Counts true literals in unary, along a tree, and only as far as asked (Martins, Joshi, Manquinho and Lynce 2014). Its
 * variables are defined in both directions, so the solver keeps its number of models.
 */
final class Totalizer {
    private final Solver solver;
    private final int size;

    /** Children come before their parents. */
    private final List<Node> nodes = new ArrayList<>();

    /** Output {@code k - 1} says that at least k of the node's {@code size} inputs are true. */
    private record Node(int size, int left, int right, IntArrayList outputs) {}

    private final IntArrayList clause = new IntArrayList();

    Totalizer(Solver solver, int[] inputs) {
        this.solver = solver;
        size = inputs.length;
        for (int input : inputs) nodes.add(new Node(1, -1, -1, IntArrayList.of(input)));
        for (int left = 0; left + 1 < nodes.size(); left += 2) {
            int both = nodes.get(left).size() + nodes.get(left + 1).size();
            nodes.add(new Node(both, left, left + 1, new IntArrayList(2)));
        }
    }

    int size() {
        return size;
    }

    /** The literal that says that at least so many inputs are true, from 1 to all. */
    int atLeast(int count) {
        for (Node node : nodes) {
            while (node.outputs().size() < Math.min(count, node.size())) addOutput(node);
        }
        return nodes.get(nodes.size() - 1).outputs().getInt(count - 1);
    }

    private void addOutput(Node node) {
        int output = positive(solver.addVariable());
        node.outputs().add(output);
        int count = node.outputs().size();
        Node left = nodes.get(node.left());
        Node right = nodes.get(node.right());
        for (int i = Math.max(0, count - right.size()); i <= Math.min(count, left.size()); i++) {
            clause.clear();
            clause.add(output);
            if (i > 0) clause.add(not(left.outputs().getInt(i - 1)));
            if (i < count) clause.add(not(right.outputs().getInt(count - i - 1)));
            solver.addClause(clause);
        }
        for (int i = Math.max(0, count - 1 - right.size()); i <= Math.min(count - 1, left.size()); i++) {
            clause.clear();
            clause.add(not(output));
            if (i < left.size()) clause.add(left.outputs().getInt(i));
            if (count - 1 - i < right.size()) clause.add(right.outputs().getInt(count - 1 - i));
            solver.addClause(clause);
        }
    }
}
