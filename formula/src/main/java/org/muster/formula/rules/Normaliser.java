package org.muster.formula.rules;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.ClauseSink;
import org.muster.formula.expression.SumSink;
import org.muster.formula.expression.TermEncoder;
import org.muster.solver.work.Meter;

/** Turns rules into the form that the engines take. */
public final class Normaliser {
    private Normaliser() {}

    /** Gives the clauses and sums of one rule to a builder. */
    private record GroupSink(GroupedCnf.Builder builder, int owner, IntSupplier helpers) implements SumSink {
        @Override
        public int helper() {
            return helpers.getAsInt();
        }

        @Override
        public void add(int[] literals) {
            builder.addDimacs(owner, literals);
        }

        @Override
        public void addSum(int[] literals, long[] weights, long degree) {
            builder.addDimacs(owner, literals, weights, degree);
        }
    }

    static RuleSet.Normalised normalise(RuleSet rules, Meter meter) {
        return normalise(rules, true, meter);
    }

    /** With each sum encoded as clauses. */
    public static RuleSet.Normalised inClauses(RuleSet rules, Meter meter) {
        return normalise(rules, false, meter);
    }

    private static RuleSet.Normalised normalise(RuleSet rules, boolean keepsSums, Meter meter) {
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
            GroupSink sink = new GroupSink(builder, owner(rules, rule), helpers);
            TermEncoder.encode(given.get().term(), keepsSums ? sink : ClauseSink.of(helpers, sink::add), meter);
        }
        return new RuleSet.Normalised(builder.build(rules.groups()), builder.originalVariables());
    }

    private static int owner(RuleSet rules, int rule) {
        return rules.role(rule) == Role.HARD ? GroupedCnf.HARD : rules.group(rule);
    }
}
