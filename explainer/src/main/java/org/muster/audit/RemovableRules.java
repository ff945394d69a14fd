package org.muster.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.muster.formula.rules.RuleSet;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;

/**
 * Picks a maximal set of redundant rules that can all be removed at once. One after the other, a rule goes if those
 * that remain imply it. Its reason proves that, unless a rule of the reason is gone: only then is another search needed.
 * Later rules have their turn first.
 */
public final class RemovableRules {
    private final RuleSet rules;
    private final BitSet removed = new BitSet();
    /** The groups whose reason was gone when their turn came. */
    private final IntList undecided = new IntArrayList();

    /** This needs no search, so even an audit that was cut short has a removable set. */
    public RemovableRules(RuleSet rules, List<Fault> faults) {
        this.rules = rules;
        for (int index = faults.size() - 1; index >= 0; index--) {
            Fault fault = faults.get(index);
            if (fault.kind() != Fault.Kind.REDUNDANT) continue;
            if (isAnyRemoved(fault.reason())) undecided.add(rules.group(fault.subject()));
            else removed.set(rules.group(fault.subject()));
        }
    }

    private boolean isAnyRemoved(int[] groups) {
        for (int group : groups) {
            if (removed.get(group)) return true;
        }
        return false;
    }

    /** Makes the set maximal, on a prover that holds the wishes. It is then left without the removed rules. */
    public void maximise(ModelWithWishes wished) {
        Prover prover = wished.prover();
        removed.stream().forEach(group -> prover.exclude(wished.clauses(rules.rule(group))));
        List<RuleClauses> open = undecided
                .intStream()
                .mapToObj(group -> wished.clauses(rules.rule(group)))
                .toList();
        for (RuleClauses rule : CheckOrder.sorted(open, wished)) {
            prover.exclude(rule);
            List<RuleClauses> denial = Denials.of(Fault.Kind.REDUNDANT, rule.rule, wished, wished.meter());
            if (prover.solve(denial, wished.meter()) instanceof ModelOrCore.Core) removed.set(rule.group);
            else prover.include(rule);
        }
    }

    /** Ascending. */
    public int[] groups() {
        return removed.stream().toArray();
    }
}
