package org.muster.prover;

import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.tuning.ExplainerTuning;

/**
 * The rules that a {@link NearbySearch} works on. At the bottom lie the held ones, which the baseline satisfies, and on
 * top those of one search. The owner of a clause or a sum is the height of its rule.
 */
final class RuleStack {
    final SupportedClauses clauses;
    final SumStack sums;
    final List<RuleClauses> rules;
    private final PartialAssignment assignment;
    private final NearbySearch search;

    /** By height. */
    private final BitSet excluded = new BitSet();

    /** For each literal that was unpinned as its rule is excluded, its unit clause. */
    private final Int2IntMap unpinned = new Int2IntOpenHashMap();

    /** The literals that were pinned since the state was saved. */
    private final IntArrayList pinned = new IntArrayList();

    /** By its number, the height of a soft rule that is held. */
    private int[] heights = {};

    /** While this is set, the search ignores no rule. */
    private boolean heedsAll;

    private int dearSearches;
    private int dearFlip;
    /** The numbers of saved and of held rules, and the offset behind the clauses of these. */
    private int saved;

    private int held;
    private int endOfHeld;

    RuleStack(int variables) {
        this(new SupportedClauses(), new SumStack(new Occurrences()), new PartialAssignment(), new ArrayList<>());
        reserve(variables);
    }

    private RuleStack(SupportedClauses clauses, SumStack sums, PartialAssignment assignment, List<RuleClauses> rules) {
        this.clauses = clauses;
        this.sums = sums;
        this.assignment = assignment;
        this.rules = rules;
        search = new NearbySearch(clauses, sums, assignment, owner -> owner >= 0 && excluded.get(owner) && !heedsAll);
        saved = rules.size();
        held = saved;
        endOfHeld = clauses.end();
    }

    /** As {@link SupportedClauses#copy}. No rule may be pushed or excluded. */
    RuleStack copy() {
        RuleStack copy = new RuleStack(clauses.copy(), sums.copy(), assignment.copy(), new ArrayList<>(rules));
        copy.heights = heights.clone();
        return copy;
    }

    /** At least as many as its rules have. */
    int variables() {
        return assignment.variables();
    }

    private void reserve(int variables) {
        if (variables <= assignment.variables()) return;
        int capacity = Math.max(variables, assignment.variables() + assignment.variables() / 2);
        clauses.grow(capacity);
        sums.occurrences.grow(capacity);
        assignment.grow(capacity);
        search.grow(capacity);
    }

    /**
     * Adds a rule that the baseline satisfies.
     *
     * @param occurrences by variable, given for the rules that will be saved: a rare one is rarely flipped, and so is the
     *     best support
     */
    void hold(RuleClauses rule, int @Nullable [] occurrences) {
        reserve(rule.endHelper);
        for (int[] literals : rule.clauses) {
            int clause = clauses.add(literals, literals.length, rules.size());
            int support = rarestTrue(literals, occurrences);
            if (literals.length == 2 && occurrences != null) clauses.addEdges(clause);
            else clauses.support(clause, support);
            if (literals.length == 1 && !assignment.isTrue(support)) {
                assignment.pin(support, clause);
                pinned.add(support);
            }
        }
        for (Inequality sum : rule.sums) sums.push(sum, rules.size());
        if (rule.rule >= heights.length) heights = Arrays.copyOf(heights, 2 * rule.rule + 2);
        if (rule.isSoft()) heights[rule.rule] = rules.size();
        rules.add(rule);
        held = rules.size();
        endOfHeld = clauses.end();
    }

    private int rarestTrue(int[] literals, int @Nullable [] occurrences) {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int literal : literals) {
            int count =
                    occurrences != null && variable(literal) < occurrences.length ? occurrences[variable(literal)] : 0;
            if (clauses.baseline[literal] && count < fewest) {
                best = literal;
                fewest = count;
            }
        }
        if (best < 0) throw new IllegalStateException("the baseline is no model");
        return best;
    }

    /** Adds a rule for the next search. */
    void push(RuleClauses rule) {
        reserve(rule.endHelper);
        for (int[] literals : rule.clauses) search.add(literals, rules.size());
        for (Inequality sum : rule.sums) search.check(sums.push(sum, rules.size()));
        rules.add(rule);
    }

    Outcome search(long budget, Meter meter) {
        long dearFrom = meter.after(ExplainerTuning.DEAR_SEARCH);
        Outcome outcome = search.run(budget, meter);
        if (meter.reached(dearFrom) && search.dearestFlip() != PartialAssignment.NONE) {
            dearSearches++;
            dearFlip = search.dearestFlip();
        }
        return outcome;
    }

    /**
     * Searches in a row tend to need the same flip of a variable that thousands of clauses depend on. So after a few dear
     * ones, the baseline moves to a model that has the last one's dearest flip.
     */
    void followDearFlip(long budget, Meter meter) {
        if (dearSearches < ExplainerTuning.DEAR_SEARCHES_BEFORE_MOVE) return;
        dearSearches = 0;
        push(RuleClauses.supposing(dearFlip));
        // The baseline must satisfy the excluded rules too.
        heedsAll = true;
        IntList changes = search.run(budget, meter) == Outcome.FOUND ? search.changes() : IntList.of();
        heedsAll = false;
        popAll();
        rebase(changes, meter);
    }

    /** After a search that did not pause. */
    ModelOrCore answer(Outcome outcome) {
        if (outcome == Outcome.FOUND) return new ModelOrCore.Model(search.changes());
        List<RuleClauses> used = new ArrayList<>();
        for (int owner : search.core()) used.add(rules.get(owner));
        return new ModelOrCore.Core(used);
    }

    /** Takes back the pushed rules, and all that the search left. */
    void popAll() {
        search.clear();
        clauses.truncate(endOfHeld);
        sums.popOwners(held);
        rules.subList(held, rules.size()).clear();
    }

    void rebase(IntList literals, Meter meter) {
        meter.spend(clauses.rebase(literals));
    }

    /** Those that are not excluded. */
    List<RuleClauses> inForce() {
        return IntStream.range(0, rules.size())
                .filter(height -> !excluded.get(height))
                .mapToObj(rules::get)
                .toList();
    }

    void exclude(RuleClauses rule) {
        int height = heights[rule.rule];
        excluded.set(height);
        for (int[] literals : rule.clauses) {
            if (literals.length != 1 || !assignment.isTrue(literals[0])) continue;
            int unit = assignment.reason(literals[0]);
            if (clauses.owner(unit) != height) continue;
            assignment.unpin(literals[0]);
            unpinned.put(literals[0], unit);
        }
    }

    void include(RuleClauses rule) {
        int height = heights[rule.rule];
        excluded.clear(height);
        for (int[] literals : rule.clauses) {
            if (literals.length != 1 || !unpinned.containsKey(literals[0])) continue;
            if (clauses.owner(unpinned.get(literals[0])) == height)
                assignment.pin(literals[0], unpinned.remove(literals[0]));
        }
    }

    /** Makes the present state the one that {@link #restore} returns to. */
    void save() {
        clauses.save();
        pinned.clear();
        saved = held;
    }

    void restore() {
        search.clear();
        search.forgetCosts();
        clauses.restore();
        excluded.clear();
        heedsAll = false;
        dearSearches = 0;
        if (!unpinned.isEmpty()) unpinned.forEach(assignment::pin);
        unpinned.clear();
        while (!pinned.isEmpty()) assignment.unpin(pinned.popInt());
        sums.popOwners(saved);
        rules.subList(saved, rules.size()).clear();
        held = saved;
        endOfHeld = clauses.end();
    }
}
