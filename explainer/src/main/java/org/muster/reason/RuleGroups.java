package org.muster.reason;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Gives a few terms to the solver for sets of groups, without the rest of their model. */
public final class RuleGroups {
    private RuleGroups() {}

    /** Each term is the group of its position. */
    public static RuleSet.Normalised normalised(List<Term> terms, Unknowns unknowns, Meter meter) {
        List<@Nullable Statement> statements = new ArrayList<>();
        for (Term term : terms) statements.add(Statement.constraint(term, null, 0));
        return RuleSet.of(unknowns.variables(), statements, null).normalised(meter);
    }

    /** Whether the rules can all hold within the declared ranges. */
    public static boolean canHold(List<WrittenRule> rules, Unknowns unknowns, Meter meter) {
        List<Term> terms = new ArrayList<>();
        for (WrittenRule rule : rules) terms.add(rule.term());
        rules.stream()
                .flatMap(rule -> unknowns.in(rule.term()).stream())
                .filter(Unknown::isNumber)
                .distinct()
                .forEach(number -> terms.add(number.term.integer().rangeRule()));
        return new SubsetSolver(normalised(terms, unknowns, meter).cnf(), meter)
                .isSatisfiable(IntList.of(SortedInts.range(terms.size())));
    }
}
