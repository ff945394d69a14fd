package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.BitSet;
import java.util.List;
import org.muster.solver.work.Meter;

/**
 * The variables of the completion that simplification must leave, so that it keeps the answer sets.
 *
 * <p>None is gained or lost: simplification keeps which assignments of these variables extend to a model, and the checks
 * for unfounded sets and for minimality read no others. They keep the rules as they were, so an equivalence that holds
 * in all models, but not in those of a reduct, never reaches them.
 *
 * <p>No two are merged, as the guessed atoms stay: those of choices and disjunctions, and those that are negated within
 * a cycle. Go through the components of the program, lowest first. Two answer sets that agree on the guessed atoms and
 * on the lower components have the same reduct of this one, in which what is not guessed is a least fixpoint.
 */
final class FrozenVariables {
    private FrozenVariables() {}

    static BitSet of(GroundProgram program, List<Support> supports, int[] named, Meter meter) {
        BitSet frozen = new BitSet();
        for (int variable : named) frozen.set(variable);
        for (Support support : supports) addChecked(support, frozen);
        DependencyGraph graph = DependencyGraph.withNegation(program, meter);
        for (GroundRule rule : program.rules()) addGuessed(rule, graph, frozen);
        return frozen;
    }

    private static void addChecked(Support support, BitSet frozen) {
        frozen.set(support.atom());
        frozen.set(variable(support.condition()));
        if (!SourcePointers.isWeighed(support)) return;
        for (int literal : support.rule().body()) frozen.set(variable(literal));
    }

    private static void addGuessed(GroundRule rule, DependencyGraph graph, BitSet frozen) {
        if (rule.choice() || rule.head().length > 1) {
            for (int atom : rule.head()) frozen.set(atom);
        } else if (rule.head().length == 1 && graph.componentOf(rule.head()[0]) != DependencyGraph.ACYCLIC) {
            int component = graph.componentOf(rule.head()[0]);
            for (int literal : rule.body()) {
                if (!isPositive(literal) && graph.componentOf(variable(literal)) == component)
                    frozen.set(variable(literal));
            }
        }
    }
}
