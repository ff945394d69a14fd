package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.work.SolverTuning.WIDEST_PAIRWISE_HEAD;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;

/**
 * Writes Clark's completion into a solver whose first variables are the atoms: each rule holds, and each true atom is
 * the only true head atom (or a chosen one) of a rule whose body holds.
 */
final class Completion {
    private final Solver solver;
    private final DependencyGraph graph;
    private final Gates gates;
    private final int[] ruleCounts;
    private final IntArrayList[] reasons;
    private final List<Support> cyclicSupports = new ArrayList<>();

    private final IntArrayList clause = new IntArrayList();
    private final List<int[]> demands = new ArrayList<>();

    Completion(GroundProgram program, DependencyGraph graph, Solver solver) {
        this.solver = solver;
        this.graph = graph;
        Sums sums = new Sums(solver, demands);
        gates = new Gates(solver, sums);
        ruleCounts = new int[program.atoms()];
        reasons = new IntArrayList[program.atoms()];
        Arrays.setAll(reasons, atom -> IntArrayList.of(negative(atom)));
        for (GroundRule rule : program.rules()) {
            for (int atom : rule.head()) ruleCounts[atom]++;
        }
        deriveFacts(program);
        program.rules().forEach(this::add);
        for (IntArrayList supported : reasons) solver.addClause(supported);
        sums.addAll();
        solver.propagateFacts();
    }

    List<Support> cyclicSupports() {
        return cyclicSupports;
    }

    /** The clauses of disjunctions and sums that always apply, of which mostly just one literal holds. */
    List<int[]> demands() {
        return demands;
    }

    /** Short rules need no gate, and what they settle shortens the others: with saturation, nearly every body. */
    private void deriveFacts(GroundProgram program) {
        for (int atom = 0; atom < program.atoms(); atom++) {
            if (ruleCounts[atom] == 0) solver.addClause(negative(atom));
        }
        for (GroundRule rule : program.rules()) {
            if (isShort(rule)) addImplication(rule.body(), rule.head());
        }
        solver.propagateFacts();
    }

    private static boolean isShort(GroundRule rule) {
        return !rule.choice() && rule.weights() == null && (rule.body().length <= 1 || rule.isConstraint());
    }

    private void add(GroundRule rule) {
        if (rule.head().length == 0 && (rule.choice() || isShort(rule))) return;
        int body = bodyLiteral(rule);
        if (!rule.choice() && !isShort(rule)) addImplication(new int[] {body}, rule.head());
        int[] head = rule.head();
        if (!rule.choice() && head.length > 1 && solver.trail().isFact(body)) {
            demands.add(Arrays.stream(head).map(Literals::positive).toArray());
        }
        int shared = rule.choice() || head.length <= 1 ? body : Literals.NONE;
        if (shared == Literals.NONE && head.length > WIDEST_PAIRWISE_HEAD) shared = gates.and(body, atMostOne(head));
        int[] supports = new int[head.length];
        boolean cyclic = false;
        for (int i = 0; i < head.length; i++) {
            supports[i] = shared != Literals.NONE ? shared : soleTruth(head[i], body, head);
            reasons[head[i]].add(supports[i]);
            cyclic |= graph.componentOf(head[i]) != DependencyGraph.ACYCLIC;
        }
        if (cyclic) addCyclicSupports(rule, body, supports);
    }

    private void addCyclicSupports(GroundRule rule, int body, int[] supports) {
        int[] head = rule.head();
        int[] conditions = rule.choice() || head.length == 1 ? supports : conditionsInHeadCycles(head, body, supports);
        for (int i = 0; i < head.length; i++) {
            int component = graph.componentOf(head[i]);
            if (component != DependencyGraph.ACYCLIC)
                cyclicSupports.add(new Support(head[i], rule, conditions[i], internal(rule, component)));
        }
    }

    /** In a head cycle the rival head atoms may be unfounded too, so they cannot rule the support out. */
    private int[] conditionsInHeadCycles(int[] head, int body, int[] supports) {
        Int2IntOpenHashMap sharing = headAtomsByComponent(head);
        Int2IntOpenHashMap byComponent = new Int2IntOpenHashMap(0);
        int[] conditions = supports.clone();
        for (int i = 0; i < head.length; i++) {
            int component = graph.componentOf(head[i]);
            if (component == DependencyGraph.ACYCLIC || sharing.get(component) == 1) continue;
            conditions[i] = byComponent.computeIfAbsent(
                    component, key -> withoutOtherHeads(body, head, other -> graph.componentOf(other) != component));
        }
        return conditions;
    }

    /** "The body holds, and no other head atom does". If the atom has no other rule, it can stand for that itself. */
    private int soleTruth(int atom, int body, int[] head) {
        if (ruleCounts[atom] > 1) return withoutOtherHeads(body, head, other -> other != atom);
        solver.addClause(negative(atom), body);
        for (int other : head) {
            if (other < atom || (other > atom && ruleCounts[other] > 1))
                solver.addClause(negative(atom), negative(other));
        }
        return positive(atom);
    }

    private int bodyLiteral(GroundRule rule) {
        int[] head = rule.head();
        boolean definesAtom = !rule.choice() && head.length == 1 && ruleCounts[head[0]] == 1;
        int output = definesAtom ? positive(head[0]) : rule.isConstraint() ? gates.falsity() : Literals.NONE;
        long[] weights = rule.weights();
        return weights == null
                ? gates.and(rule.body(), output)
                : gates.atLeast(rule.body(), weights, rule.bound(), output);
    }

    private void addImplication(int[] body, int[] head) {
        clause.clear();
        for (int literal : body) clause.add(not(literal));
        for (int atom : head) clause.add(positive(atom));
        solver.addClause(clause);
    }

    private int atMostOne(int[] atoms) {
        long[] ones = new long[atoms.length];
        Arrays.fill(ones, 1);
        return not(gates.atLeast(Arrays.stream(atoms).map(Literals::positive).toArray(), ones, 2, Literals.NONE));
    }

    private int withoutOtherHeads(int body, int[] head, IntPredicate isOther) {
        IntArrayList inputs = IntArrayList.of(body);
        for (int atom : head) {
            if (isOther.test(atom)) inputs.add(negative(atom));
        }
        return gates.and(inputs.toIntArray());
    }

    private Int2IntOpenHashMap headAtomsByComponent(int[] head) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap(head.length);
        for (int atom : head) counts.addTo(graph.componentOf(atom), 1);
        return counts;
    }

    private int[] internal(GroundRule rule, int component) {
        IntArrayList atoms = new IntArrayList();
        for (int literal : rule.body()) {
            if (graph.isInternal(literal, component)) atoms.add(Literals.variable(literal));
        }
        return atoms.toIntArray();
    }
}
