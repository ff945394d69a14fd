package org.muster.prepared;

import java.util.ArrayList;
import java.util.List;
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
    final List<RuleClauses> all = new ArrayList<>();
    final List<RuleClauses> hard = new ArrayList<>();
    /** By group. */
    final List<RuleClauses> soft = new ArrayList<>();

    /** Finds conflicts. Each prover sets itself up on first use. */
    final Prover ofAll;

    /** Decides subsets of the soft rules. */
    final Prover ofHard;

    private int encoded;
    private int endHelper;

    Workspace(RuleSet rules, long quantum) {
        this.rules = rules;
        this.quantum = quantum;
        encoding = new Encoding(rules);
        endHelper = encoding.variables();
        ofAll = new Prover(encoding.variables(), all, quantum);
        ofHard = rules.groups() == 0 ? ofAll : new Prover(encoding.variables(), hard, quantum);
    }

    /** Encodes the rules that are not yet, and returns the first variable that none of them uses. */
    int encode(Meter meter) {
        for (; encoded < rules.size(); encoded++) {
            if (rules.role(encoded) == Role.ABSENT) continue;
            RuleClauses rule = encoding.rule(encoded, endHelper, meter);
            endHelper = rule.endHelper;
            all.add(rule);
            (rule.isSoft() ? soft : hard).add(rule);
        }
        return endHelper;
    }

    /** Clears away what a stopped question left. */
    void tidy() {
        ofAll.popAll();
        ofHard.popAll();
    }
}
