package org.muster.formula.rules;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.ClauseSink;
import org.muster.formula.expression.TermEncoder;
import org.muster.solver.work.Meter;

/** Turns rules into the form that the engines take. */
final class Normaliser {
    private Normaliser() {}

    static RuleSet.Normalised normalise(RuleSet rules, Meter meter) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        GivenClauses clauses = rules.clauses();
        for (int clause = 0; clause < clauses.size(); clause++) {
            int rule = clauses.rule(clause);
            if (rules.role(rule) != Role.ABSENT) builder.addDimacs(owner(rules, rule), clauses.literals(clause));
        }
        IntSupplier helpers = rules.variables().helpers();
        for (int rule = 0; rule < rules.size(); rule++) {
            Optional<Statement> given = rules.statement(rule);
            if (given.isEmpty() || rules.role(rule) == Role.ABSENT) continue;
            int owner = owner(rules, rule);
            TermEncoder.encode(
                    given.get().term(), ClauseSink.of(helpers, clause -> builder.addDimacs(owner, clause)), meter);
        }
        return new RuleSet.Normalised(builder.build(rules.groups()), builder.originalVariables());
    }

    private static int owner(RuleSet rules, int rule) {
        return rules.role(rule) == Role.HARD ? GroupedCnf.HARD : rules.group(rule);
    }
}
