package org.muster.solver.asp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Replaces each atom whose only rule is {@code a :- b.} by b. This is sound with head cycles too, where an equivalence
 * that merely holds in all models is not: a and b agree in every minimal model of every reduct, as nothing else can
 * derive a. So the minimality check loses the atom as well as the completion does.
 */
final class Aliases {
    private static final int UNSEEN = -1;
    private static final int DEFINED_OTHERWISE = -2;

    private final int[] originals;
    private final GroundProgram rewritten;

    Aliases(GroundProgram program, Meter meter) {
        originals = SortedInts.range(program.atoms());
        followChains(links(program, meter));
        List<GroundRule> rules = new ArrayList<>(program.rules().size());
        for (GroundRule rule : program.rules()) {
            meter.spend(4 + rule.body().length);
            if (rule.head().length != 1 || originals[rule.head()[0]] == rule.head()[0]) rules.add(rewrite(rule));
        }
        rewritten = new GroundProgram(program.atoms(), rules, program.shown(), program.targets());
    }

    /** By atom: the b of its only rule, or a negative number. */
    private static int[] links(GroundProgram program, Meter meter) {
        int[] links = new int[program.atoms()];
        Arrays.fill(links, UNSEEN);
        for (GroundRule rule : program.rules()) {
            meter.spend(2 + rule.head().length);
            int[] body = rule.body();
            boolean copies = rule.isNormal() && body.length == 1 && Literals.isPositive(body[0]);
            for (int atom : rule.head()) {
                links[atom] = copies && links[atom] == UNSEEN ? Literals.variable(body[0]) : DEFINED_OTHERWISE;
            }
        }
        return links;
    }

    /** Each link is cut as it is followed, so a ring ends where it was entered, at an atom that keeps its rule. */
    private void followChains(int[] links) {
        int[] chain = new int[links.length];
        for (int first = 0; first < links.length; first++) {
            int length = 0;
            int atom = first;
            while (links[atom] >= 0) {
                chain[length++] = atom;
                int next = links[atom];
                links[atom] = UNSEEN;
                atom = next;
            }
            while (length > 0) originals[chain[--length]] = originals[atom];
        }
    }

    private GroundRule rewrite(GroundRule rule) {
        boolean changes = false;
        for (int literal : rule.body()) changes |= literalOf(literal) != literal;
        if (!changes) return rule;
        int[] body = rule.body().clone();
        for (int i = 0; i < body.length; i++) body[i] = literalOf(body[i]);
        return new GroundRule(rule.choice(), rule.head(), body, rule.weights(), rule.bound());
    }

    /** The program without the aliases, which have no rule in it. */
    GroundProgram program() {
        return rewritten;
    }

    int literalOf(int literal) {
        return Literals.renamed(literal, originals[Literals.variable(literal)]);
    }
}
