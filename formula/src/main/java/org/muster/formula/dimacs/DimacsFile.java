package org.muster.formula.dimacs;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.formula.ClauseList;
import org.muster.formula.rules.GivenClauses;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;
import org.muster.formula.rules.Weights;

/**
 * What a file says.
 *
 * @param ids by group, ascending: the number under which the user knows it
 * @param lines by clause, the line on which it starts
 * @param cardinalities by group, as far as the last that is one
 * @param weights by group, or empty
 * @param names by variable, from comments of the form {@code c 12 name}
 * @param announced the number of variables in the header, negative without one
 */
public record DimacsFile(
        Dialect dialect,
        ClauseList clauses,
        int[] ids,
        long[] lines,
        List<@Nullable Statement> cardinalities,
        List<@Nullable BigDecimal> weights,
        Map<Integer, String> names,
        long announced,
        RuleFile.Remarks remarks) {
    /** What comes before the literals of a clause: nothing, a group in braces, a weight, or perhaps a bound. */
    public enum Dialect {
        CNF,
        GCNF,
        WCNF,
        KNF
    }

    public RuleFile asRules() {
        Variables variables = KconfigNames.variables(names, this::addVariablesTo);
        RuleSet.Base base =
                new RuleSet.Base(variables, new GivenClauses(clauses, lines, ids.length), cardinalities, null);
        return new RuleFile(RuleSet.of(base, ids.length, new Weights(weights)), ids, remarks);
    }

    private void addVariablesTo(IntSet variables) {
        Variables.addAnnounced(announced, variables);
        clauses.addVariablesTo(variables);
        for (Statement cardinality : cardinalities) {
            if (cardinality != null)
                variables.addAll(IntList.of(cardinality.term().variables()));
        }
    }
}
