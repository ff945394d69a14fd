package org.muster.formula.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.ClauseList;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.ClauseSink;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermEncoder;
import org.muster.formula.expression.TermPrinter;
import org.muster.solver.work.Meter;

/**
 * Rules with their roles and weights, immutable. A rule is clauses, a statement or both. It is known by an index from
 * 0, which it keeps in every rule set that is derived from this one. The soft rules, in order, are the groups.
 */
public final class RuleSet {
    /**
     * What all rule sets of one file or builder share.
     *
     * @param statements by rule; the list may end early
     */
    public record Base(
            Variables variables,
            GivenClauses clauses,
            List<@Nullable Statement> statements,
            @Nullable FeatureTree tree) {}

    /** The rules as the engines take them, and for each of their variables the user's number, or that of a helper. */
    public record Normalised(GroupedCnf cnf, int[] variables) {}

    private final Base base;
    private final List<Statement> wishes;
    private final Role[] roles;
    private final Weights weights;
    private final int[] groups;
    private final int[] softRules;
    private final Lazy<long[]> scaledWeights;
    private volatile @Nullable Normalised normalised;

    private RuleSet(Base base, List<Statement> wishes, Role[] roles, Weights weights) {
        this.base = base;
        this.wishes = wishes;
        this.roles = roles;
        this.weights = weights;
        groups = new int[roles.length];
        int count = 0;
        for (int rule = 0; rule < roles.length; rule++) groups[rule] = roles[rule] == Role.SOFT ? count++ : -1;
        int[] soft = new int[count];
        for (int rule = 0; rule < roles.length; rule++) {
            if (groups[rule] >= 0) soft[groups[rule]] = rule;
        }
        softRules = soft;
        scaledWeights = new Lazy<>(() -> weights.scaled(soft));
    }

    /** The first so many rules are soft, and the rest hard. */
    public static RuleSet of(Base base, int soft, Weights weights) {
        Role[] roles = new Role[base.clauses.ruleCount()];
        Arrays.fill(roles, Role.HARD);
        Arrays.fill(roles, 0, soft, Role.SOFT);
        return new RuleSet(base, List.of(), roles, weights);
    }

    /** Soft statements, and no clauses. */
    public static RuleSet of(Variables variables, List<@Nullable Statement> statements, @Nullable FeatureTree tree) {
        GivenClauses none = new GivenClauses(new ClauseList(), new long[0], statements.size());
        return of(new Base(variables, none, statements, tree), statements.size(), Weights.NONE);
    }

    /** Soft statements and then hard ones, and no clauses. */
    public static RuleSet withHard(Variables variables, List<@Nullable Statement> soft, List<Statement> hard) {
        List<@Nullable Statement> all = new ArrayList<>(soft);
        all.addAll(hard);
        return of(of(variables, all, null).base, soft.size(), Weights.NONE);
    }

    public int size() {
        return roles.length;
    }

    public Role role(int rule) {
        return roles[rule];
    }

    public int groups() {
        return softRules.length;
    }

    /** Its position among the soft rules, or -1. */
    public int group(int rule) {
        return groups[rule];
    }

    public int rule(int group) {
        return softRules[group];
    }

    public Variables variables() {
        return base.variables;
    }

    public GivenClauses clauses() {
        return base.clauses;
    }

    public Optional<FeatureTree> tree() {
        return Optional.ofNullable(base.tree);
    }

    public Optional<Statement> statement(int rule) {
        if (isWish(rule)) return Optional.of(wishes.get(rule - base.clauses.ruleCount()));
        return Optional.ofNullable(rule < base.statements.size() ? base.statements.get(rule) : null);
    }

    public boolean isWish(int rule) {
        return rule >= base.clauses.ruleCount();
    }

    /** Whether it is no wish, no line of a feature tree and no range. */
    public boolean isConstraint(int rule) {
        return statement(rule)
                .map(given -> given.kind() == Statement.Kind.CONSTRAINT)
                .orElse(true);
    }

    /** The name that its file gives it, or empty. */
    public String label(int rule) {
        return statement(rule).map(Statement::label).orElse("");
    }

    /** The path of an imported file, otherwise empty. */
    public String file(int rule) {
        return statement(rule).map(Statement::file).orElse("");
    }

    /** Where it starts, or 0 if it comes from no file. */
    public long line(int rule) {
        return statement(rule)
                .map(Statement::line)
                .orElseGet(() -> base.clauses.line(base.clauses.of(rule)[0]));
    }

    public String text(int rule) {
        List<String> parts = new ArrayList<>();
        for (int clause : base.clauses.of(rule)) parts.add(base.clauses.text(clause, base.variables));
        statement(rule)
                .ifPresent(given -> parts.add(
                        given.text() != null ? given.text() : TermPrinter.print(given.term(), base.variables::name)));
        return String.join("; ", parts);
    }

    /** The whole rule as one bound term. */
    public Term term(int rule) {
        List<Term> parts = new ArrayList<>();
        for (int clause : base.clauses.of(rule)) {
            parts.add(Term.of(
                    Term.Kind.OR,
                    Arrays.stream(base.clauses.literals(clause))
                            .mapToObj(Term::literal)
                            .toList()));
        }
        statement(rule).ifPresent(given -> parts.add(given.term()));
        return Term.of(Term.Kind.AND, parts);
    }

    public BigDecimal givenWeight(int rule) {
        return weights.of(rule);
    }

    /**
     * By group, on a common scale. Shared, and not to be changed.
     *
     * @throws IllegalArgumentException if they cannot be held exactly
     */
    public long[] weights() {
        return scaledWeights.get();
    }

    /** With soft wishes as its last rules. */
    public RuleSet assume(List<Statement> added) {
        List<Statement> more = new ArrayList<>(wishes);
        more.addAll(added);
        Role[] longer = Arrays.copyOf(roles, roles.length + added.size());
        Arrays.fill(longer, roles.length, longer.length, Role.SOFT);
        return new RuleSet(base, more, longer, weights);
    }

    public RuleSet withRole(int[] rules, Role role) {
        Role[] changed = roles.clone();
        for (int rule : rules) changed[rule] = role;
        return new RuleSet(base, wishes, changed, weights);
    }

    /** Of equal soft rules only the first stays, with the weight of all. */
    public RuleSet mergeEqual() {
        Role[] changed = roles.clone();
        List<@Nullable BigDecimal> sums =
                new ArrayList<>(IntStream.range(0, size()).mapToObj(weights::of).toList());
        EqualRules equal = new EqualRules(this);
        for (int rule : softRules) {
            int first = equal.firstLike(rule);
            if (first == rule) continue;
            changed[rule] = Role.ABSENT;
            sums.set(first, weights.of(rule).add(sums.get(first)));
        }
        return new RuleSet(base, wishes, changed, new Weights(sums));
    }

    public boolean hasEqualGroups() {
        EqualRules equal = new EqualRules(this);
        return Arrays.stream(softRules).anyMatch(rule -> equal.firstLike(rule) != rule);
    }

    /** The clauses of one rule. Its helpers are its own, so that dropping these clauses leaves no trace of it. */
    public void encode(int rule, ClauseSink sink, Meter meter) {
        for (int clause : base.clauses.of(rule)) sink.add(base.clauses.literals(clause));
        statement(rule).ifPresent(given -> TermEncoder.encode(given.term(), sink, meter));
    }

    /** The clauses that were given, and about as many as the other rules would take. It encodes nothing. */
    public int roughClauseCount() {
        long count = base.clauses.size();
        for (Statement given : base.statements)
            count += given == null ? 0 : given.term().roughClauseCount();
        for (Statement wish : wishes) count += wish.term().roughClauseCount();
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    /** Made on first use, so that the work counts against the limits of a search. */
    public Normalised normalised(Meter meter) {
        Normalised known = normalised;
        if (known == null) {
            known = Normaliser.normalise(this, meter);
            normalised = known;
        }
        return known;
    }
}
