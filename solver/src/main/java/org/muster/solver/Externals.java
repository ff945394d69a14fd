package org.muster.solver;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;

/**
 * The external atoms of an aspif program. One that a rule defines is no longer external. As in clasp, a rule does not
 * count if it plainly cannot derive the atom, by its own form or by the facts before it: {@code e :- e.}, {@code e :- not
 * e.}, {@code e :- a, not a.} and {@code e ; a :- a.} all leave e external.
 */
final class Externals {
    static final int RELEASED = 3;

    private static final int FREE = 0;
    private static final int TRUE = 1;

    private final Int2IntLinkedOpenHashMap values = new Int2IntLinkedOpenHashMap();
    private final BitSet defined = new BitSet();
    /** The literals that facts, and constraints on one literal, have made false so far. */
    private final BitSet refuted = new BitSet();

    private final BitSet facts = new BitSet();

    void declare(int atom, int value) {
        if (values.get(atom) != RELEASED) values.put(atom, value);
    }

    /** The rules that give the atoms that stay external in a program their values. */
    List<GroundRule> rules(List<GroundRule> program) {
        if (!values.isEmpty()) program.forEach(this::noteDefinitions);
        List<GroundRule> rules = new ArrayList<>();
        for (int atom : values.keySet().toIntArray()) {
            if (defined.get(atom)) continue;
            if (values.get(atom) == FREE) rules.add(GroundRule.choice(atom));
            if (values.get(atom) == TRUE) rules.add(GroundRule.normal(atom));
        }
        return rules;
    }

    private void noteDefinitions(GroundRule rule) {
        Body body = new Body(rule);
        if (!body.canHold()) return;
        IntArrayList derivable = new IntArrayList();
        for (int atom : rule.head()) {
            if (facts.get(atom) || body.needs(positive(atom))) {
                if (!rule.choice()) return;
            } else if (!refuted.get(positive(atom)) && !body.needs(negative(atom))) {
                derivable.add(atom);
            }
        }
        derivable.forEach(defined::set);
        if (rule.choice()) return;
        if (derivable.size() == 1 && body.missing <= 0) {
            facts.set(derivable.getInt(0));
            refuted.set(negative(derivable.getInt(0)));
        } else if (derivable.isEmpty() && body.missing > 0 && body.open.size() == 1) {
            refuted.set(body.open.keySet().iterator().nextInt());
        }
    }

    /** A body as a sum, less what is known. */
    private final class Body {
        final Int2LongOpenHashMap open = new Int2LongOpenHashMap();
        long missing;
        long total;

        Body(GroundRule rule) {
            long[] weights = rule.weights();
            missing = weights == null ? rule.body().length : rule.bound();
            for (int i = 0; i < rule.body().length; i++) {
                int literal = rule.body()[i];
                long weight = weights == null ? 1 : weights[i];
                if (Literals.isPositive(literal) ? facts.get(Literals.variable(literal)) : refuted.get(not(literal))) {
                    missing -= weight;
                } else if (weight > 0 && !refuted.get(literal)) {
                    open.addTo(literal, weight);
                    total += weight;
                }
            }
        }

        boolean canHold() {
            long most = total;
            for (int literal : open.keySet().toIntArray()) {
                if (Literals.isPositive(literal)) most -= Math.min(open.get(literal), open.get(not(literal)));
            }
            return most >= missing;
        }

        boolean needs(int literal) {
            return total - open.get(literal) < missing;
        }
    }
}
