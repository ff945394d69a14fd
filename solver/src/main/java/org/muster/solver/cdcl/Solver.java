package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * An incremental CDCL solver. The trail outlives a call: a model is read from it, a new clause undoes only what it
 * must, and the next call keeps the levels of the assumptions that it shares with the last.
 */
public final class Solver {
    private final Meter meter;
    private final Constraints constraints;
    private final SearchLoop search;
    private final Trail trail;
    private final VariableOrder order;
    private final ClauseBuffer buffer;
    private @Nullable Partner partner;
    /** Each gives values to the variables that one call of {@link #replaceClauses} took away, the latest last. */
    private final List<Consumer<boolean[]>> extensions = new ArrayList<>();

    private long literalCount;

    /** Starts with the variables 0 to {@code variables - 1}. */
    public Solver(int variables, Meter meter) {
        this(variables, Intervals.USUAL, meter);
    }

    Solver(int variables, Intervals intervals, Meter meter) {
        this.meter = meter;
        constraints = new Constraints(meter);
        search = new SearchLoop(constraints, intervals, meter);
        trail = constraints.trail;
        order = constraints.order;
        buffer = new ClauseBuffer(trail);
        reserve(variables);
        for (int i = 0; i < variables; i++) addVariable();
    }

    /**
     * Logs all that is derived from now on, so it must be called before the first clause. A call that fails under
     * assumptions logs the negation of its core. A proof can speak of clauses alone, so such a solver refuses weight
     * constraints, propagators and a partner.
     */
    public void logTo(ProofLog proof) {
        constraints.proof = proof;
    }

    private void requireNoProof() {
        if (constraints.proof != null) throw new IllegalStateException("a DRAT proof is of clauses alone");
    }

    public int addVariable() {
        return addVariable(true);
    }

    /** Adds a variable that is never decided, so a model may leave it open. It must occur only negated in clauses. */
    public int addSelector() {
        return addVariable(false);
    }

    /**
     * Adds a selector that implies some literals, and retires the last such. It must be assumed first or not at all, and
     * then takes the place of those literals in learned clauses.
     */
    public int addBundle(IntList literals) {
        constraints.backtrack(0);
        if (search.analysis.bundle != Literals.NONE) addClause(not(search.analysis.bundle));
        search.analysis.bundle = Literals.positive(addSelector());
        for (int i = 0; i < literals.size(); i++) addClause(not(search.analysis.bundle), literals.getInt(i));
        return search.analysis.bundle;
    }

    private int addVariable(boolean decidable) {
        int variables = variables();
        if (variables == trail.levels.length) reserve(variables + variables / 2 + 16);
        return order.add(decidable);
    }

    /** Makes room for this many variables in all. */
    public void reserve(int capacity) {
        if (capacity <= trail.levels.length) return;
        constraints.grow(capacity);
        search.grow(capacity);
        buffer.grow(capacity);
    }

    public void addPropagator(Propagator propagator) {
        requireNoProof();
        constraints.addPropagator(propagator);
    }

    public void setPartner(Partner partner) {
        requireNoProof();
        this.partner = partner;
    }

    /** Undoes the levels that contradict these literals, and makes the next descent decide them where it is free to. */
    public void follow(IntList literals) {
        int agreeing = trail.level();
        for (int i = 0; i < literals.size(); i++) {
            if (trail.isFalse(literals.getInt(i))) agreeing = Math.min(agreeing, trail.levelOf(literals.getInt(i)) - 1);
        }
        constraints.backtrack(Math.max(0, agreeing));
        constraints.phases.settleOnTarget();
        for (int i = 0; i < literals.size(); i++) setPhase(literals.getInt(i));
    }

    /**
     * Decides this literal, and never its negation, before all of lower priority (the default is 0). A model then makes
     * a subset-maximal set of the literals of the top priority true.
     */
    public void prefer(int literal, int priority) {
        constraints.backtrack(0);
        constraints.phases.force(literal);
        order.prefer(Literals.variable(literal), priority);
    }

    public boolean isPreferred(int literal) {
        return constraints.phases.isForced(literal);
    }

    /** Decides a preferred variable after the others of its priority, or again among them. */
    public void postpone(int variable, boolean postponed) {
        order.postpone(variable, postponed);
    }

    /** Tries this literal first when its variable is next decided. */
    public void setPhase(int literal) {
        constraints.phases.stopCounting();
        constraints.phases.save(literal);
    }

    /**
     * Until the next answer or {@link #setPhase}, decides by the signs of the learned clauses (Goldberg and Novikov 2002) instead of by saved
     * phases. Where these are loop nogoods, that builds supports, and finds a first model sooner.
     */
    public void followLearnedSigns() {
        constraints.phases.startCounting(variables());
    }

    /** Raises a variable's activity by this share of what one conflict gives. */
    public void bump(int variable, double share) {
        order.bump(variable, share);
    }

    /** Forgets which variables were active, and puts them in a random order. */
    public void shuffle(SplittableRandom random) {
        constraints.backtrack(0);
        order.shuffle(random);
        meter.spend(10L * variables());
    }

    public void addClause(int... literals) {
        add(literals, literals.length, false, false);
    }

    public void addClause(IntArrayList literals) {
        add(literals.elements(), literals.size(), false, false);
    }

    /** For a {@link Propagator}: adds a clause that is unit or violated. A removable one may be forgotten again. */
    public void addLemma(IntArrayList literals, boolean removable) {
        add(literals.elements(), literals.size(), removable, true);
    }

    private void add(int[] literals, int size, boolean removable, boolean inSearch) {
        meter.spend(8 + 2L * size);
        if (constraints.contradictory || !buffer.load(literals, size)) return;
        literalCount += buffer.size;
        // The proof must know the clause in the form in which it may be deleted.
        if (buffer.size < size && buffer.size > 0) constraints.logDerived(buffer.literals, buffer.size);
        if (removable) search.addLearned(buffer.literals, buffer.size, ClauseArena.NO_LABEL);
        else constraints.add(buffer.literals, buffer.size, ClauseArena.PERMANENT, ClauseArena.NO_LABEL, inSearch);
    }

    /** Requires the weights, none negative, of the true literals to sum to at least the bound. */
    public void addAtLeast(int[] literals, long[] literalWeights, long bound) {
        requireNoProof();
        meter.spend(20L * literals.length);
        if (propagateFacts() && !constraints.weights.add(literals, literalWeights, bound)) constraints.refute();
    }

    /** Solves without assumptions or budget. */
    public boolean isSatisfiable() {
        return solve(IntList.of(), Meter.UNLIMITED) == Outcome.FOUND;
    }

    /** Looks for a model in which the assumptions hold. If there is none, {@link #core} tells which are at fault. */
    public Outcome solve(IntList assumed, long budget) {
        return partner == null ? search.solve(assumed, budget) : solveInTurns(partner, assumed, meter.after(budget));
    }

    private Outcome solveInTurns(Partner other, IntList assumed, long end) {
        while (true) {
            long start = meter.spent();
            Outcome outcome = search.solve(assumed, Math.min(meter.until(end), other.patience()));
            other.searched(meter.spent() - start, outcome);
            if (outcome != Outcome.PAUSED) return outcome;
            if (other.patience() <= 0) other.takeTurn(assumed, meter.until(end));
            if (meter.reached(end)) return outcome;
        }
    }

    /** For a caller that has moved on to another part of the space: forgets the learned clauses that have lain idle. */
    public void forgetUnused() {
        search.reduction.forgetUnused();
    }

    /** Whether unit propagation alone refutes the literal. If so, its negation becomes a fact. */
    public boolean refutesByPropagation(int literal) {
        if (!propagateFacts() || trail.values[literal] != 0) return constraints.contradictory || trail.isFalse(literal);
        trail.decide(literal);
        boolean refuted = constraints.propagateWithoutPropagators() != Reasons.NONE;
        constraints.cancelProbe(0);
        if (!refuted) return false;
        int[] fact = {not(literal)};
        constraints.logDerived(fact, 1);
        addClause(fact);
        return true;
    }

    /** Derives the facts that unit propagation gives. Returns false if they contradict each other. */
    public boolean propagateFacts() {
        return constraints.propagateFacts();
    }

    /** What the facts leave of the clauses. Of the learned ones, only the binary are among them. */
    public int[][] openClauses() {
        return propagateFacts() ? OpenClauses.of(constraints, meter) : new int[][] {{}};
    }

    /** The variables of the weight constraints. */
    public BitSet weighedVariables() {
        return constraints.weights.variables();
    }

    /**
     * Puts other clauses in the place of the {@link #openClauses}, from which they must follow. The eliminated variables
     * are never assigned again, and must not be named. The extension turns a model of the new clauses into one of the
     * old, by changing eliminated variables alone.
     */
    public void replaceClauses(int[][] clauses, BitSet eliminated, Consumer<boolean[]> extension) {
        requireNoProof();
        constraints.dropClauses(eliminated);
        for (int[] clause : clauses) addClause(clause);
        extensions.add(extension);
    }

    /** The number of variables that a model on the trail lacks, and only {@link #model} has. */
    public int eliminated() {
        return order.retired();
    }

    /** After a model was found: its values, by variable. A selector that it leaves open is false. */
    public boolean[] model() {
        boolean[] values = new boolean[variables()];
        for (int variable = 0; variable < values.length; variable++)
            values[variable] = trail.isTrue(Literals.positive(variable));
        for (int i = extensions.size() - 1; i >= 0; i--) extensions.get(i).accept(values);
        return values;
    }

    /** After a model was found, it stands here until the solver is next changed. */
    public Trail trail() {
        return trail;
    }

    /** After a call that found no model: assumptions that cannot all hold, the one that failed first. */
    public IntList core() {
        return search.core;
    }

    public int variables() {
        return order.variables();
    }

    /** The total length of the clauses that were added. */
    public long literalCount() {
        return literalCount;
    }

    public long conflicts() {
        return search.conflicts;
    }
}
