package org.muster;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.muster.encoder.Encoder;
import org.muster.encoder.ProgramExport;
import org.muster.encoder.SaturationProgram;
import org.muster.estimate.ApproximateSample;
import org.muster.formula.GroupedCnf;
import org.muster.formula.rules.Normaliser;
import org.muster.query.Menus;
import org.muster.query.RepairCount;
import org.muster.query.SampleSource;
import org.muster.query.SmallestMus;
import org.muster.query.Sources;
import org.muster.query.Tallies;
import org.muster.run.Precheck;
import org.muster.run.Problem;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.run.State;
import org.muster.solver.work.Meter;

/**
 * Asks why a formula is unsatisfiable. A MUS is a set of groups that is unsatisfiable together with the hard clauses,
 * and minimal so. A satisfiable formula has none; unsatisfiable hard clauses give one, the empty MUS.
 *
 * <pre>{@code
 * Formula<String> bike = Formula.<String>builder()
 *         .add("rack", "ChildSeat => Rack")
 *         .add("frame", "Rack => !Carbon")
 *         .add("wish", "ChildSeat & Carbon")
 *         .build();
 * Muster<String> muster = Muster.of(bike).timeout(Duration.ofSeconds(10));
 * muster.one().orElseThrow().ifPresent(System.out::println);
 * // [rack, frame, wish]
 * try (Listing<String> repairs = muster.order(Order.PREFERENCE).repairs()) {
 *     System.out.println(repairs.stream().toList() + " " + repairs.status());
 * }
 * // [[wish], [frame], [rack]] COMPLETE
 * }</pre>
 *
 * <p>Immutable and safe to share among threads: each option returns a changed copy, and each question is a search of
 * its own. With one thread, the same formula and options give the same MUSes in the same order.
 *
 * @param <G> the type of the groups
 */
public final class Muster<G> {
    private static final int MOST_THREADS = 1024;

    private final Formula<G> formula;
    private final Problem problem;
    private final Settings settings;

    private Muster(Formula<G> formula, Problem problem, Settings settings) {
        this.problem = problem;
        this.formula = formula;
        this.settings = settings;
    }

    public static <G> Muster<G> of(Formula<G> formula) {
        return new Muster<>(Objects.requireNonNull(formula, "formula"), formula.problem(), new Settings());
    }

    Muster<G> with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Muster<>(formula, problem, copy);
    }

    /** The same options on another formula, whose satisfiable sets of groups are those of the given clauses. */
    Muster<G> on(Formula<G> other, Function<Meter, GroupedCnf> cnf) {
        Problem whole = other.problem();
        return new Muster<>(other, new Problem(cnf, whole.clauses(), whole.weights()), settings);
    }

    Formula<G> formula() {
        return formula;
    }

    Settings settings() {
        return settings;
    }

    private static void require(boolean condition, String rule, Object value) {
        if (!condition) throw new IllegalArgumentException(rule + ", not " + value);
    }

    public Muster<G> engine(Engine engine) {
        return with(copy -> {
            copy.engines = Objects.requireNonNull(engine, "engine").engines();
            copy.hybrid = engine == Engine.HYBRID;
        });
    }

    /**
     * Chooses {@link Engine#HYBRID}, with another rule than "ASP below 5,000 clauses, otherwise UNIMUS".
     *
     * @param fallback MARCO, REMUS or UNIMUS
     */
    public Muster<G> hybrid(int threshold, Engine fallback) {
        require(threshold >= 0, "the threshold must be at least 0", threshold);
        require(
                Set.of(Engine.MARCO, Engine.REMUS, Engine.UNIMUS).contains(fallback),
                "the fallback must be MARCO, REMUS or UNIMUS",
                fallback);
        return engine(Engine.HYBRID).with(copy -> {
            copy.threshold = threshold;
            copy.fallback = fallback.engines();
        });
    }

    /** The heuristics of the ASP program. The default is all. */
    public Muster<G> heuristics(Set<Heuristic> heuristics) {
        return with(copy ->
                copy.heuristics = heuristics.stream().map(Heuristic::number).collect(Collectors.toSet()));
    }

    /** Whether to reduce the formula and split it into independent parts first. The default is to do so. */
    public Muster<G> kernel(boolean enabled) {
        return with(copy -> copy.kernel = enabled);
    }

    /** Whether Sat4j makes every minimality check of the ASP engine. By default quicker ways settle nearly all. */
    public Muster<G> sat4jChecks(boolean enabled) {
        return with(copy -> copy.sat4jChecks = enabled);
    }

    /**
     * Makes {@link #muses} and {@link #repairs} give the best first. A set comes only once its place is proven; if the
     * search is cut short before the first, the best that was found comes instead.
     *
     * @throws IllegalArgumentException for {@link Order#WEIGHT}, if the weights do not fit 63 bits on a common scale
     */
    public Muster<G> order(Order order) {
        if (order == Order.WEIGHT) formula.requireExactWeights();
        return with(copy -> copy.order = order.ranking);
    }

    /**
     * Restricts the questions to the MUSes, or the repairs, that hold this group.
     *
     * @throws IllegalArgumentException if it is no group of the formula
     */
    public Muster<G> containing(G group) {
        return with(copy -> copy.required = formula.positionOf(group));
    }

    /** Stops listing or counting at this many sets, at least one. */
    public Muster<G> limit(long count) {
        require(count >= 1, "the limit must be at least 1", count);
        return with(copy -> copy.limit = count);
    }

    /** Stops each question this long after it was asked. */
    public Muster<G> timeout(Duration time) {
        require(!time.isNegative(), "the timeout must be at least 0", time);
        return with(copy -> copy.timeout = time);
    }

    /**
     * Stops once the condition holds, which all threads of a search poll often. An interrupt does the same, be it of the
     * asking thread or of an executor's thread while that works for the search.
     */
    public Muster<G> cancelWhen(BooleanSupplier condition) {
        return with(copy -> copy.cancelled = Objects.requireNonNull(condition, "condition"));
    }

    /** Calls the listener about ten times a second, on the thread that asks, while that thread is in a search. */
    public Muster<G> onProgress(Consumer<Progress> listener) {
        Objects.requireNonNull(listener, "listener");
        return with(copy -> copy.listener = (found, elapsed) -> listener.accept(new Progress(found, elapsed)));
    }

    /** With which the lower bound of an estimate is proven, between 0 and 1. The default is 0.99. */
    public Muster<G> confidence(double confidence) {
        require(confidence > 0 && confidence < 1, "the confidence must be between 0 and 1", confidence);
        return with(copy -> copy.confidence = confidence);
    }

    /** Varies the order of the MUSes, and the samples. The default is 0. */
    public Muster<G> seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Searches for MUSes, and audits, with up to this many tasks at once, from 1 to 1,024. The set of MUSes stays the
     * same; their order does not. No task blocks, and the asking thread steps in if the executor is busy.
     */
    public Muster<G> threads(int count, Executor executor) {
        require(count >= 1 && count <= MOST_THREADS, "the number of threads must be from 1 to " + MOST_THREADS, count);
        return with(copy -> {
            copy.threads = count;
            copy.executor = Objects.requireNonNull(executor, "executor");
        });
    }

    private Run start() {
        return start(problem.cnf());
    }

    private Run start(Function<Meter, GroupedCnf> cnf) {
        int clauses = settings.hybrid ? formula.rules().roughClauseCount() : 0;
        return new Run(new Problem(cnf, clauses, problem.weights()), settings);
    }

    /** Estimates work on clauses. Those that users have stored know their parts by these, and must go on pooling. */
    private Run startEstimate() {
        return start(meter -> {
            GroupedCnf cnf = problem.cnf().apply(meter);
            return cnf.hasSums() ? Normaliser.inClauses(formula.rules(), meter).cnf() : cnf;
        });
    }

    /** All MUSes, each once. */
    public Listing<G> muses() {
        Run run = start();
        return new Listing<>(formula, run, Sources.muses(run));
    }

    /**
     * All minimal correction sets: the least ways to make the formula satisfiable by dropping groups. There is none if
     * it is satisfiable already, and none if the hard clauses are not; the status tells the two apart.
     */
    public Listing<G> repairs() {
        Run run = start();
        return new Listing<>(formula, run, Sources.repairs(run));
    }

    /** The number of repairs. Unless the status is complete, it is a proven lower bound. */
    public Result<BigInteger> countRepairs() {
        Run run = start();
        return Result.of(run, RepairCount.of(run));
    }

    /**
     * The repairs of each independent conflict. A repair of the whole is one set from each menu. The limit holds for each
     * menu, and the timeout for all together; a menu gives its first set even after that.
     */
    public Result<List<Listing<G>>> repairMenus() {
        Run run = start();
        return Result.of(
                run,
                Menus.of(run).stream()
                        .map(menu -> new Listing<>(formula, menu.run(), menu.source()))
                        .toList());
    }

    /** This many MUSes, each drawn uniformly and independently. If not all MUSes can be found, none is drawn. */
    public Listing<G> sample(long count) {
        require(count >= 0, "the size of a sample must be at least 0", count);
        Run run = start();
        return new Listing<>(formula, run, new SampleSource(run, count));
    }

    /** The number of MUSes. Unless the status is complete, it is a proven lower bound. */
    public Result<BigInteger> count() {
        Run run = start();
        return Result.of(run, new Tallies(run).count());
    }

    /** For each size that occurs, the number of MUSes with that many groups. */
    public Result<SortedMap<Integer, BigInteger>> countBySize() {
        Run run = start();
        return Result.of(run, new Tallies(run).sizes());
    }

    /** The groups that are in some MUS, those that are in most first. */
    public Result<List<Blame<G>>> blame() {
        Run run = start();
        BigInteger[] counts = new Tallies(run).blame();
        return Result.of(
                run,
                IntStream.range(0, counts.length)
                        .filter(group -> counts[group].signum() > 0)
                        .mapToObj(group -> new Blame<>(formula.groups().get(group), counts[group], run.counted))
                        .sorted((first, second) -> second.muses().compareTo(first.muses()))
                        .toList());
    }

    /**
     * The exact count if that comes in time, and otherwise a statistical estimate and a proven lower bound. It improves
     * until the timeout, or until its 95% interval lies within a tenth either way.
     */
    public Result<Estimate> estimate() {
        return Estimates.count(startEstimate());
    }

    /** As {@link #blame}, where not all MUSes can be counted. Empty if there is no honest estimate. */
    public Result<List<EstimatedBlame<G>>> estimateBlame() {
        return Estimates.blame(formula, startEstimate());
    }

    /** As {@link #sample}, where not all MUSes can be counted. The draws are only about uniform and independent. */
    public Listing<G> sampleApproximately(long count) {
        require(count >= 0, "the size of a sample must be at least 0", count);
        Run run = startEstimate();
        return new Listing<>(formula, run, new ApproximateSample(run, count));
    }

    /** Any one MUS, by the quickest way. There is none if the formula is satisfiable or the search was cut short. */
    public Result<Optional<List<G>>> one() {
        Result<Optional<List<G>>> core = core();
        return core.status().isComplete() ? core : new Result<>(Optional.empty(), core.status(), core.statistics());
    }

    /**
     * As {@link #one}, but a search that is cut short gives the least unsatisfiable set that it had come to, which may
     * not be minimal.
     */
    public Result<Optional<List<G>>> core() {
        if (settings.required >= 0) {
            Listing<G> first = order(Order.ANY).limit(1).muses();
            Optional<List<G>> mus = first.stream().findFirst();
            return new Result<>(mus, mus.isPresent() ? Status.COMPLETE : first.status(), first.statistics());
        }
        Run run = start();
        Optional<Precheck> check = run.compute(() -> Precheck.thorough(run));
        return resultOf(run, check.flatMap(begun -> run.compute(begun::mus).orElseGet(begun::core)));
    }

    /**
     * A MUS with the fewest groups. If the search is cut short, it is the smallest that was found, and {@link
     * Result#lowerBound} says how small one might be.
     */
    public Result<Optional<List<G>>> smallest() {
        Run run = start();
        SmallestMus.Answer answer = SmallestMus.of(run);
        return resultOf(run, answer.mus()).withLowerBound(answer.atLeast());
    }

    private Result<Optional<List<G>>> resultOf(Run run, Optional<int[]> mus) {
        run.end(mus.isPresent() ? State.COMPLETE : State.SATISFIABLE);
        return Result.of(run, mus.map(set -> formula.groupsAt(set, set.length)));
    }

    /** A model that is set up once, for many questions with changing wishes. It takes the options of this one. */
    public PreparedModel<G> prepare() {
        return new PreparedModel<>(this);
    }

    /** The steps of one conflict: see {@link PreparedModel#explain(Collection)}, which is quicker for many. */
    public Result<Optional<Explanation<G>>> explain(Collection<? extends G> conflict) {
        return prepare().explain(conflict);
    }

    /** Why an expression follows from the formula, or a counter-example: see {@link PreparedModel#why(Expression)}. */
    public Result<Why<G>> why(Expression expression) {
        return prepare().why(expression);
    }

    /** As {@link #why(Expression)}, for text. */
    public Result<Why<G>> why(String expression) {
        return prepare().why(expression);
    }

    /** Dead and false-optional features and redundant rules, with their reasons: see {@link PreparedModel#audit}. */
    public Result<List<Finding<G>>> audit() {
        return prepare().audit();
    }

    /** As {@link #audit}, with the causes of the findings: see {@link PreparedModel#auditReport}. */
    public Result<AuditReport<G>> auditReport() {
        return prepare().auditReport();
    }

    /** One solution, if all groups can hold: see {@link PreparedModel#solve}. */
    public Result<Optional<Values>> solve() {
        return prepare().solve();
    }

    /** The names that have one value in every solution: see {@link PreparedModel#forcedValues}. */
    public Result<Values> forcedValues() {
        return prepare().forcedValues();
    }

    /**
     * Checks a set of groups against the definition of a MUS, independently of the engines: they may propose models and
     * sums, which are checked exactly against the rules, and Sat4j decides the rest.
     *
     * @throws IllegalArgumentException if one of them is no group of the formula
     */
    public Verdict verify(Collection<? extends G> groups) {
        return new Proofs<>(formula, groups, start()).verify();
    }

    /**
     * Writes what lets a stranger check a MUS without Muster: its rules, a refutation of them, and for each group a
     * model of the others. The files are complete only if the verdict is {@link Verdict#MUS}. If all groups of the
     * formula are positive {@code Integer}s they are their own ids; otherwise an id is a place in {@link
     * Formula#groups}, from 1.
     *
     * @throws IllegalArgumentException if one of them is no group of the formula
     * @throws IOException as the folder or one of its writers threw it
     */
    public Result<Verdict> certify(Collection<? extends G> mus, CertificateFolder folder) throws IOException {
        return new Proofs<>(formula, mus, start()).certify(Objects.requireNonNull(folder, "folder"));
    }

    /**
     * Writes the ASP program whose subset-minimal answer sets are the MUSes. A group that is an {@code Integer} has the
     * selector {@code s(group)}; otherwise the number is its place in {@link Formula#groups}, from 1.
     *
     * @return {@link Status#COMPLETE}, or why nothing was written
     */
    public Status encode(Syntax syntax, Appendable out) throws IOException {
        Run run = start();
        Optional<ProgramExport> export = run.compute(() -> {
            var normalised = Normaliser.inClauses(formula.rules(), run.meter);
            SaturationProgram program = Encoder.encode(normalised.cnf(), settings.heuristics, run.meter);
            return new ProgramExport(
                    program, selectorNumbers(), variable -> normalised.variables()[variable]);
        });
        if (export.isEmpty()) return Status.of(run);
        if (syntax == Syntax.ASPIF) export.get().writeAspif(out);
        else export.get().writeText(out);
        return Status.COMPLETE;
    }

    private IntUnaryOperator selectorNumbers() {
        List<G> groups = formula.groups();
        return groups.stream().allMatch(Integer.class::isInstance) ? i -> (Integer) groups.get(i) : i -> i + 1;
    }
}
