package org.muster;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.Wishes.Wish;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.Statement;
import org.muster.prepared.ForcedValues;
import org.muster.prepared.ModelWithWishes;
import org.muster.prepared.WorkspaceLender;
import org.muster.prover.ModelOrCore;
import org.muster.prover.RuleClauses;
import org.muster.run.Problem;
import org.muster.run.Ranking;
import org.muster.run.Run;

/**
 * A model that is set up once, and then asked many questions while wishes come and go. A wish is a soft group after
 * those of the model. For one thread at a time.
 *
 * <p>Each question has the limits of the {@link Muster} that prepared the model, counted from when it is asked. The
 * first also does the set-up. A question that is cut short leaves the model usable, and keeps the set-up that it did.
 *
 * @param <G> the type of the groups
 */
public final class PreparedModel<G> {
    private final Formula<G> model;
    private final Problem problem;
    private final WorkspaceLender lender;
    private final Map<G, Wish<G>> wishes = new LinkedHashMap<>();
    private Muster<G> options;

    PreparedModel(Muster<G> options) {
        this.options = options;
        model = options.formula();
        problem = model.problem();
        lender = new WorkspaceLender(model.rules(), options.settings().quantum);
    }

    /**
     * Adds a wish under the caller's object.
     *
     * @throws IllegalArgumentException if the object is in use, or the model lacks a name of the expression
     */
    public PreparedModel<G> add(G wish, Expression expression) {
        return add(wish, Statement.wish(bind(expression), null));
    }

    /** As {@link #add(Object, Expression)}, for text as {@link Formula#assume(Object, String)} takes it. */
    public PreparedModel<G> add(G wish, String expression) {
        return add(wish, Statement.wish(model.rules().variables().parse(expression), expression.strip()));
    }

    private PreparedModel<G> add(G wish, Statement statement) {
        if (wishes.containsKey(Objects.requireNonNull(wish, "wish")) || model.knows(wish)) {
            throw new IllegalArgumentException("the formula has a group " + wish + " already");
        }
        wishes.put(wish, new Wish<>(wish, statement));
        return this;
    }

    private Term bind(Expression expression) {
        return model.rules().variables().bind(expression.term);
    }

    /** Takes back a wish, and tells whether it was one. */
    public boolean retract(G wish) {
        return wishes.remove(wish) != null;
    }

    public void retractAll() {
        wishes.clear();
    }

    /** In the order in which they were added. */
    public List<G> wishes() {
        return List.copyOf(wishes.keySet());
    }

    /** Changes the time that each later question has. */
    public PreparedModel<G> timeout(Duration time) {
        options = options.timeout(time);
        return this;
    }

    /** Whether the model and the wishes can all hold. False too if the question was cut short. */
    public Result<Boolean> isConsistent() {
        return ask(
                false,
                (wished, now) -> wished.solve(List.of()) instanceof ModelOrCore.Model,
                consistent -> !consistent);
    }

    /** One MUS, and a short one as a rule. There is none if all can hold, or if the question was cut short. */
    public Result<Optional<List<G>>> conflict() {
        if (options.settings().required >= 0) return muster().one();
        return ask(
                Optional.empty(),
                (wished, now) -> wished.solve(List.of()) instanceof ModelOrCore.Core core
                        ? Optional.of(now.groupsAt(wished.shrink(core, List.of())))
                        : Optional.empty(),
                Optional::isPresent);
    }

    /** As {@link Muster#muses}, with the wishes as they are now. */
    public Listing<G> conflicts() {
        return muster().muses();
    }

    /** As {@link Muster#repairs}, with the wishes as they are now. */
    public Listing<G> repairs() {
        return muster().repairs();
    }

    /**
     * The first repair in the {@link Muster#order} that was chosen, or else one of least weight. If the question is cut
     * short, it is the best that was found and proven to be minimal.
     */
    public Result<Optional<List<G>>> bestRepair() {
        Muster<G> ordered = options.settings().order == Ranking.ANY ? muster().order(Order.WEIGHT) : muster();
        try (Listing<G> repairs = ordered.limit(1).repairs()) {
            Optional<List<G>> best = repairs.stream().findFirst().filter(set -> repairs.isProvenMinimal());
            Status status = repairs.status() == Status.LIMIT_REACHED ? Status.COMPLETE : repairs.status();
            return new Result<>(best, status, repairs.statistics());
        }
    }

    /**
     * A solution of the model that fulfils the wishes. There is none if they cannot all hold, which {@link #conflict}
     * then explains, or if the question was cut short.
     */
    public Result<Optional<Values>> solve() {
        return solve(wished -> List.of());
    }

    /**
     * As {@link #solve}, for a solution in which an expression fails. There is none if it follows, which {@link #why}
     * then explains.
     *
     * @throws IllegalArgumentException if the model lacks a name of the expression
     */
    public Result<Optional<Values>> counterExample(Expression expression) {
        Term claim = bind(expression);
        return solve(wished -> wished.deny(claim));
    }

    /** As {@link #counterExample(Expression)}, for text as {@link Formula#assume(Object, String)} takes it. */
    public Result<Optional<Values>> counterExample(String expression) {
        Term claim = model.rules().variables().parse(expression);
        return solve(wished -> wished.deny(claim));
    }

    private Result<Optional<Values>> solve(Function<ModelWithWishes, List<RuleClauses>> denial) {
        return ask(
                Optional.empty(),
                (wished, now) -> wished.solve(denial.apply(wished)) instanceof ModelOrCore.Model found
                        ? Optional.of(values(wished.solution(found)))
                        : Optional.empty(),
                Optional::isEmpty);
    }

    private Values values(IntPredicate holds) {
        return Values.of(model.rules().variables(), holds);
    }

    /**
     * The names that have the same value in every solution of the rules and wishes. The status is {@link
     * Status#SATISFIABLE} if these are all, and {@link Status#COMPLETE}, with no values, if there is no solution. A
     * question that is cut short gives those that it has proven.
     *
     * @see #forced
     */
    public Result<Values> forcedValues() {
        IntSet proven = new IntOpenHashSet();
        Result<Boolean> consistent =
                ask(false, (wished, now) -> ForcedValues.find(wished, proven::add), found -> !found);
        boolean hasSolution = consistent.value() || !proven.isEmpty();
        Values values = hasSolution ? values(proven::contains) : Values.NONE;
        return new Result<>(values, consistent.status(), consistent.statistics());
    }

    /** The Booleans among the {@link #forcedValues}. The map is empty unless the status is {@link Status#SATISFIABLE}. */
    public Result<Map<String, Boolean>> forced() {
        Result<Values> all = forcedValues();
        return new Result<>(
                all.status().isComplete() ? all.value().booleans() : Map.of(), all.status(), all.statistics());
    }

    /**
     * Why the model and the wishes imply an expression: a short MUS with its negation hard, and the steps. If they do
     * not, a counter-example.
     *
     * @throws IllegalArgumentException if the model lacks a name of the expression
     */
    public Result<Why<G>> why(Expression expression) {
        return why(bind(expression), expression.toString());
    }

    /** As {@link #why(Expression)}, for text as {@link Formula#assume(Object, String)} takes it. */
    public Result<Why<G>> why(String expression) {
        return why(model.rules().variables().parse(expression), expression.strip());
    }

    private Result<Why<G>> why(Term claim, String text) {
        return ask(
                new Why<>(Optional.empty(), Optional.empty()),
                (wished, now) -> why(claim, text, wished, now),
                why -> why.reason().isPresent());
    }

    private Why<G> why(Term claim, String text, ModelWithWishes wished, Wishes<G> now) {
        List<RuleClauses> denial = wished.deny(claim);
        ModelOrCore answer = wished.solve(denial);
        if (answer instanceof ModelOrCore.Core core) {
            int[] groups = wished.shrink(core, denial);
            return new Why<>(new Narrator<>(now, wished).explain(groups, claim, text), Optional.empty());
        }
        Values example = values(wished.solution((ModelOrCore.Model) answer));
        return new Why<>(Optional.empty(), Optional.of(example.words()));
    }

    /**
     * The steps of a conflict. There are none if the question was cut short, or if the groups can all hold, which the
     * status then says. Of groups that are not minimal, the steps may use only some.
     *
     * @throws IllegalArgumentException if one of them is neither a group of the model nor a wish
     */
    public Result<Optional<Explanation<G>>> explain(Collection<? extends G> conflict) {
        return explain(conflict, null, "");
    }

    /**
     * The steps of the reason of a finding.
     *
     * @throws IllegalArgumentException if it is about another model, or its reason holds a wish that was retracted
     */
    public Result<Optional<Explanation<G>>> explain(Finding<G> finding) {
        if (!finding.isAbout(model)) {
            throw new IllegalArgumentException("the finding is about another model: " + finding);
        }
        if (finding.kind() == Finding.Kind.VOID) return explain(finding.reason());
        return explain(finding.reason(), finding.claim(), finding.claimText());
    }

    private Result<Optional<Explanation<G>>> explain(
            Collection<? extends G> groups, @Nullable Term claim, String claimText) {
        int[] positions = snapshot().positionsOf(groups);
        return ask(
                Optional.empty(),
                (wished, now) -> new Narrator<>(now, wished).explain(positions, claim, claimText),
                Optional::isPresent);
    }

    /**
     * The faults of the model with its wishes, each with a short reason. The status is {@link Status#SATISFIABLE} if
     * there is none. If the audit is cut short or reaches the limit, those found so far are given.
     */
    public Result<List<Finding<G>>> audit() {
        return new Auditor<>(lender, snapshot(), start()).findings();
    }

    /** As {@link #audit}, and then which findings go away with others, and which redundant rules can go together. */
    public Result<AuditReport<G>> auditReport() {
        return new Auditor<>(lender, snapshot(), start()).report();
    }

    /** The model with the wishes as they are now. */
    public Formula<G> formula() {
        return snapshot().formula();
    }

    /**
     * Every other question, on the model with the wishes as they are now. It is spared the clauses that the wishes
     * cannot reach. Like any {@code Muster} it is safe to share, and later changes of the wishes do not affect it.
     */
    public Muster<G> muster() {
        Wishes<G> now = snapshot();
        Formula<G> formula = now.formula();
        return options.on(formula, lender.reduced(now.terms(), formula.problem().cnf()));
    }

    private Wishes<G> snapshot() {
        return new Wishes<>(model, new ArrayList<>(wishes.values()));
    }

    private Run start() {
        return new Run(problem, options.settings());
    }

    /** The status is COMPLETE for an answer that rests on a contradiction, and SATISFIABLE for any other. */
    private <T> Result<T> ask(
            T cutShort, BiFunction<ModelWithWishes, Wishes<G>, T> question, Predicate<T> contradicts) {
        Wishes<G> now = snapshot();
        Run run = start();
        Optional<T> answer =
                run.compute(() -> lender.ask(now.terms(), run.meter, wished -> question.apply(wished, now)));
        answer.ifPresent(given -> run.finish(contradicts.test(given)));
        return Result.of(run, answer.orElse(cutShort));
    }
}
