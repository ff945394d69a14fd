package org.muster.prepared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.Role;
import org.muster.formula.rules.RuleSet;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;

/** What is kept from one question to the next: the clauses of the model, and the provers. No wish leaves a trace. */
final class Workspace {
    final RuleSet rules;
    final Encoding encoding;
    final long quantum;

    /** By rule, or null until a question needs it. */
    private final @Nullable RuleClauses[] encoded;

    private @Nullable List<RuleClauses> all;
    private @Nullable List<RuleClauses> hard;
    private @Nullable Prover ofAll;
    private @Nullable Prover ofHard;

    /** The first variable above the helpers of the model's rules. */
    private int endOfKeptHelpers;

    /** The first variable above those of the present question too. */
    private int nextHelper;

    Workspace(RuleSet rules, long quantum) {
        this.rules = rules;
        this.quantum = quantum;
        encoding = new Encoding(rules);
        encoded = new RuleClauses[rules.size()];
        endOfKeptHelpers = encoding.variables();
        nextHelper = endOfKeptHelpers;
    }

    /** The clauses of a rule of the model. */
    RuleClauses clauses(int rule, Meter meter) {
        RuleClauses clauses = encoded[rule];
        if (clauses == null) {
            clauses = encoding.rule(rule, nextHelper, meter);
            encoded[rule] = clauses;
            nextHelper = clauses.endHelper;
            endOfKeptHelpers = nextHelper;
        }
        return clauses;
    }

    /** The clauses of a rule that lasts until the question ends. */
    RuleClauses temporary(Term term, int rule, int group, Meter meter) {
        RuleClauses clauses = encoding.term(term, rule, group, nextHelper, meter);
        nextHelper = clauses.endHelper;
        return clauses;
    }

    /** As {@link #temporary}, but it takes no helpers for good. So any thread may ask, and two such must not meet. */
    RuleClauses passing(Term term, Meter meter) {
        return encoding.term(term, RuleClauses.DENIAL, GroupedCnf.HARD, nextHelper, meter);
    }

    List<RuleClauses> all(Meter meter) {
        if (all == null) all = withRole(role -> role != Role.ABSENT, meter);
        return all;
    }

    List<RuleClauses> hard(Meter meter) {
        if (hard == null) hard = withRole(role -> role == Role.HARD, meter);
        return hard;
    }

    private List<RuleClauses> withRole(Predicate<Role> wanted, Meter meter) {
        List<RuleClauses> found = new ArrayList<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            if (wanted.test(rules.role(rule))) found.add(clauses(rule, meter));
        }
        return found;
    }

    /** Finds conflicts. */
    Prover ofAll(Meter meter) {
        if (ofAll == null) ofAll = new Prover(encoding.variables(), all(meter), quantum);
        return ofAll;
    }

    /** Decides subsets of the soft rules. */
    Prover ofHard(Meter meter) {
        if (rules.groups() == 0) return ofAll(meter);
        if (ofHard == null) ofHard = new Prover(encoding.variables(), hard(meter), quantum);
        return ofHard;
    }

    /** Clears away what a question left, even one that was stopped. */
    void tidy() {
        if (ofAll != null) ofAll.reset();
        if (ofHard != null) ofHard.reset();
        nextHelper = endOfKeptHelpers;
    }
}
