package org.muster.formula.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.formula.ClauseList;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.Term;

/**
 * Gathers the rules that a program gives, piece by piece and in any order. Names in terms are bound only at the end,
 * when it is known which numbers the program has taken for itself.
 */
public final class RuleCollector<G> {
    private final ClauseList clauses = new ClauseList();
    private final Map<G, Integer> groups = new LinkedHashMap<>();
    private final Map<String, Integer> variables = new HashMap<>();
    private final Map<Integer, List<Statement>> softStatements = new LinkedHashMap<>();
    private final List<Statement> hardStatements = new ArrayList<>();
    private final Map<Integer, BigDecimal> weights = new HashMap<>();
    private final Map<String, Naming.Range> ranges = new LinkedHashMap<>();
    private long size;

    public int variable(String name) {
        if (ranges.containsKey(name)) {
            throw new IllegalArgumentException(Cursor.quote(name) + " is a whole number, which no clause can hold");
        }
        if (variables.isEmpty() && clauses.literalCount() > 0) {
            throw new IllegalStateException("cannot name '" + name + "': the variables so far were given by number");
        }
        return variables.computeIfAbsent(Objects.requireNonNull(name, "name"), key -> variables.size() + 1);
    }

    public void integer(String name, long least, long most) {
        IntegerVariable.requireRange(Objects.requireNonNull(name, "name"), least, most);
        if (variables.containsKey(name)) {
            throw new IllegalArgumentException(Cursor.quote(name) + " is a Boolean variable already");
        }
        Naming.Range range = new Naming.Range(least, most);
        Naming.Range known = ranges.putIfAbsent(name, range);
        if (known != null && !known.equals(range)) {
            throw new IllegalArgumentException(
                    Cursor.quote(name) + " has the range from " + known.least() + " to " + known.most() + " already");
        }
    }

    /** Hard if there is no group. */
    public void add(@Nullable G group, int[] literals) {
        for (int literal : literals) {
            if (literal == 0 || literal == Integer.MIN_VALUE)
                throw new IllegalArgumentException(literal + " is no literal");
            if (!variables.isEmpty() && Math.abs(literal) > variables.size()) {
                throw new IllegalArgumentException(literal + " is no literal of this builder's named variables");
            }
        }
        int owner = group == null ? GroupedCnf.HARD : rule(group);
        for (int literal : literals) clauses.addLiteral(literal);
        clauses.endClause(owner);
    }

    /** Hard if there is no group. */
    public void add(@Nullable G group, Term term, @Nullable String text) {
        size = Term.requireSize(size + term.size());
        List<Statement> owner =
                group == null ? hardStatements : softStatements.computeIfAbsent(rule(group), key -> new ArrayList<>());
        owner.add(Statement.constraint(term, text, 0));
    }

    private int rule(G group) {
        return groups.computeIfAbsent(group, key -> groups.size());
    }

    public void weigh(G group, long weight) {
        Integer rule = groups.get(group);
        if (rule == null) throw new IllegalArgumentException("the builder has no group " + group + " yet");
        if (weight < 0) throw new IllegalArgumentException("the weight " + weight + " is negative");
        weights.put(rule, BigDecimal.valueOf(weight));
    }

    public GroupKeys<G> keys() {
        return GroupKeys.of(groups);
    }

    public RuleSet rules() {
        ClauseList given = clauses.copy();
        Naming naming = new Naming(variables, ranges);
        softStatements.values().forEach(parts -> parts.forEach(part -> naming.meet(part.term())));
        hardStatements.forEach(statement -> naming.meet(statement.term()));
        Variables named = naming.variables(given::addVariablesTo);
        Scope scope = new SharingScope(named);
        List<@Nullable Statement> statements = new ArrayList<>();
        List<@Nullable BigDecimal> weighed = new ArrayList<>();
        for (int rule = 0; rule < groups.size(); rule++) {
            List<Statement> parts = softStatements.get(rule);
            statements.add(parts == null ? null : joined(parts, scope));
            weighed.add(weights.get(rule));
        }
        for (Statement hard : hardStatements) statements.add(joined(List.of(hard), scope));
        for (IntegerVariable integer : named.integers()) {
            if (integer.needsRangeRule()) statements.add(Statement.range(integer, 0));
        }
        GivenClauses byRule = new GivenClauses(given, new long[0], statements.size());
        return RuleSet.of(new RuleSet.Base(named, byRule, statements, null), groups.size(), new Weights(weighed));
    }

    private static Statement joined(List<Statement> parts, Scope scope) {
        Term term = Term.of(
                Term.Kind.AND,
                parts.stream().map(part -> part.term().bind(scope)).toList());
        return Statement.constraint(term, parts.size() == 1 ? parts.get(0).text() : null, 0);
    }
}
