package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * A model with some wishes, for the length of one question. The wishes are numbered on from the model's rules and from
 * its groups, and sets of groups are ascending positions. No rule is encoded until it is needed.
 */
public final class ModelWithWishes {
    final Workspace workspace;
    private final List<Term> wishTerms;
    private final Meter meter;
    private @Nullable List<RuleClauses> wishes;

    ModelWithWishes(Workspace workspace, List<Term> wishTerms, Meter meter) {
        this.workspace = workspace;
        this.wishTerms = wishTerms;
        this.meter = meter;
    }

    /** Those of the model, without the wishes. */
    public RuleSet rules() {
        return workspace.rules;
    }

    public Meter meter() {
        return meter;
    }

    public int ruleOf(int group) {
        return group < rules().groups() ? rules().rule(group) : group - rules().groups() + rules().size();
    }

    /** A rule of the model or a wish, as one bound term. */
    public Term term(int rule) {
        return rule < rules().size() ? rules().term(rule) : wishTerms.get(rule - rules().size());
    }

    /** Whether it is a wish of this question, or one that the model came with. */
    public boolean isWish(int rule) {
        return rule >= rules().size() || (rule != RuleClauses.DENIAL && rules().isWish(rule));
    }

    List<RuleClauses> wishes() {
        if (wishes == null) {
            List<RuleClauses> encoded = new ArrayList<>(wishTerms.size());
            for (int i = 0; i < wishTerms.size(); i++) {
                encoded.add(workspace.temporary(wishTerms.get(i), rules().size() + i, rules().groups() + i, meter));
            }
            wishes = encoded;
        }
        return wishes;
    }

    /** The negation of a claim, as hard rules. */
    public List<RuleClauses> deny(Term claim) {
        return List.of(workspace.temporary(Term.not(claim), RuleClauses.DENIAL, GroupedCnf.HARD, meter));
    }

    /** Whether the model and the wishes hold together with a denial, which may be empty. */
    public ModelOrCore solve(List<RuleClauses> denial) {
        return workspace.ofAll(meter).solve(denial.isEmpty() ? wishes() : joined(wishes(), denial), meter);
    }

    static List<RuleClauses> joined(List<RuleClauses> first, List<RuleClauses> second) {
        List<RuleClauses> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** A MUS within a core that was found under this denial. */
    public int[] shrink(ModelOrCore.Core core, List<RuleClauses> denial) {
        return new Shrinker(workspace, denial, meter)
                .softRules(core).stream().mapToInt(rule -> rule.group).sorted().toArray();
    }

    /** The user's numbers of the variables that are true in an answer of {@link #solve}. */
    public int[] trueVariables(ModelOrCore.Model model) {
        IntSet changes = new IntOpenHashSet(model.changes());
        return IntStream.range(0, workspace.encoding.variables())
                .map(variable -> positive(variable))
                .filter(literal -> changes.contains(literal)
                        || (workspace.ofAll(meter).inBaseline(literal) && !changes.contains(not(literal))))
                .map(this::signed)
                .toArray();
    }

    /** The user's signed number of a literal. */
    public int signed(int literal) {
        return workspace.encoding.signed(literal);
    }

    /** The user's signed numbers of the literals that hold in every model, if there is a model. */
    public Optional<int[]> forced() {
        return ForcedLiterals.of(workspace.ofAll(meter), wishes(), workspace.encoding.variables(), meter)
                .map(literals -> literals.intStream().map(this::signed).toArray());
    }

    /** Reports the faults of the model with its wishes, for as long as the listener returns true. */
    public void audit(Predicate<Fault> listener) {
        new FaultSearch(this, listener).run();
    }

    /**
     * The rules of a contradiction, if there is one: these groups, the denial of a claim if one is given, and a minimal
     * set of hard rules. Wishes come first, and the denial last. No other soft rule is encoded for this.
     */
    public Optional<List<RuleClauses>> contradiction(int[] groups, @Nullable Term claim) {
        Prover ofHard = workspace.ofHard(meter);
        List<RuleClauses> given = new ArrayList<>();
        for (int group : groups) given.add(clauses(ruleOf(group)));
        if (claim != null) given.addAll(deny(claim));
        if (!(ofHard.solve(given, meter) instanceof ModelOrCore.Core core)) return Optional.empty();
        List<RuleClauses> rules = joined(given, Shrinker.hardRules(core, given, meter));
        rules.sort(Comparator.comparing((RuleClauses rule) -> !isWish(rule.rule))
                .thenComparing(rule -> rule.rule, Integer::compareUnsigned));
        return Optional.of(rules);
    }

    private RuleClauses clauses(int rule) {
        return rule < rules().size() ? workspace.clauses(rule, meter) : wishes().get(rule - rules().size());
    }

    /** A small formula with the same groups and the same satisfiable sets of them, unless the model is void. */
    Optional<GroupedCnf> reduced() {
        int groups = rules().groups() + wishTerms.size();
        if (solve(List.of()) instanceof ModelOrCore.Model)
            return Optional.of(new GroupedCnf.Builder(meter).build(groups));
        long budget = workspace.quantum
                + ExplainerTuning.PROJECTION_WORK_PER_SIZE
                        * workspace.ofAll(meter).size();
        return (rules().groups() == 0 ? new Projection(this).build(budget) : Optional.<GroupedCnf>empty())
                .or(() -> workspace.ofAll(meter).cone(wishes(), groups, workspace.ofHard(meter), meter));
    }
}
