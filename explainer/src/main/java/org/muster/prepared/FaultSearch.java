package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.FeatureTree;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;

/** Seeks the faults of a model. Each is a claim that the model implies, and is found by refuting its denial. */
final class FaultSearch {
    private final ModelWithWishes wished;
    private final Workspace workspace;
    private final Meter meter;
    private final Predicate<Fault> listener;
    /** The rules that might be redundant. */
    private final List<RuleClauses> constraints;
    /** Holds all other rules for good. */
    private final Prover prover;

    private final BitSet alive = new BitSet();
    private boolean wanted = true;

    FaultSearch(ModelWithWishes wished, Predicate<Fault> listener) {
        this.wished = wished;
        this.listener = listener;
        workspace = wished.workspace;
        meter = wished.meter();
        constraints = workspace.all(meter).stream().filter(this::isConstraint).toList();
        List<RuleClauses> others = workspace.all(meter).stream()
                .filter(rule -> !isConstraint(rule))
                .toList();
        prover = new Prover(
                workspace.encoding.variables(), ModelWithWishes.joined(others, wished.wishes()), workspace.quantum);
    }

    private boolean isConstraint(RuleClauses rule) {
        return rule.isSoft() && workspace.rules.isConstraint(rule.rule) && !workspace.rules.isWish(rule.rule);
    }

    void run() {
        prover.push(constraints, meter);
        if (!(check(Fault.Kind.VOID, 0, Term.FALSE) instanceof ModelOrCore.Model model)) return;
        prover.rebase(model.changes());
        findDead();
        workspace.rules.tree().ifPresent(this::findFalseOptional);
        prover.pop();
        findRedundant();
    }

    private ModelOrCore check(Fault.Kind kind, int subject, Term claim) {
        List<RuleClauses> denial = wished.deny(claim);
        ModelOrCore answer = prover.solve(denial, meter);
        if (answer instanceof ModelOrCore.Core core) {
            wanted = listener.test(new Fault(kind, subject, claim, wished.shrink(core, denial)));
        }
        return answer;
    }

    private void findDead() {
        for (int variable = 0; wanted && variable < workspace.encoding.variables(); variable++) {
            if (prover.inBaseline(positive(variable))) alive.set(variable);
            if (alive.get(variable)) continue;
            int feature = wished.signed(positive(variable));
            if (check(Fault.Kind.DEAD, feature, Term.literal(-feature)) instanceof ModelOrCore.Model model) {
                model.changes().forEach(literal -> {
                    if (isPositive(literal)) alive.set(variable(literal));
                });
            }
        }
    }

    private void findFalseOptional(FeatureTree tree) {
        for (int variable = 0; wanted && variable < workspace.encoding.variables(); variable++) {
            int feature = wished.signed(positive(variable));
            if (!alive.get(variable) || tree.parent(feature) == 0 || tree.isMandatory(feature)) continue;
            List<Term> sides = List.of(Term.literal(tree.parent(feature)), Term.literal(feature));
            check(Fault.Kind.FALSE_OPTIONAL, feature, Term.of(Term.Kind.IMPLIES, sides));
        }
    }

    /**
     * Each constraint is checked against all the others, though the prover can only take back what came last. So it
     * holds a frame for each bit of the constraint's index, with the block that differs first in that bit. The next
     * index changes the low bits alone, and each constraint is loaded once for each bit.
     */
    private void findRedundant() {
        int count = constraints.size();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        for (int index = 0; wanted && index < count; index++) {
            int changed = index == 0 ? bits : Integer.numberOfTrailingZeros(index) + 1;
            for (int bit = 0; index > 0 && bit < changed; bit++) prover.pop();
            for (int bit = changed - 1; bit >= 0; bit--) {
                int from = ((index >> bit) ^ 1) << bit;
                prover.push(constraints.subList(Math.min(from, count), Math.min(from + (1 << bit), count)), meter);
            }
            int rule = constraints.get(index).rule;
            check(Fault.Kind.REDUNDANT, rule, workspace.rules.term(rule));
        }
    }
}
