package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.cdcl.Literals;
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

    /** Those of the model and the wishes. */
    public int groups() {
        return rules().groups() + wishTerms.size();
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

    /**
     * As {@link #deny}, for any thread, once all rules and wishes are encoded. Such denials share their helpers, so two
     * must not meet.
     */
    public RuleClauses denyAlone(Term claim, Meter meterOfThread) {
        return workspace.passing(Term.not(claim), meterOfThread);
    }

    /** Whether the model and the wishes hold together with a denial, which may be empty. */
    public ModelOrCore solve(List<RuleClauses> denial) {
        return prover().solve(denial.isEmpty() ? wishes() : joined(wishes(), denial), meter);
    }

    static List<RuleClauses> joined(List<RuleClauses> first, List<RuleClauses> second) {
        List<RuleClauses> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** A MUS within a core that was found under this denial. */
    public int[] shrink(ModelOrCore.Core core, List<RuleClauses> denial) {
        return new Shrinker(proverOfHardRules(), denial, meter).groups(core);
    }

    /** That of all rules of the model. It is reset when the question ends. */
    public Prover prover() {
        return workspace.ofAll(meter);
    }

    /** Prepared. */
    public Prover proverOfHardRules() {
        Prover prover = workspace.ofHard(meter);
        prover.prepare(meter);
        return prover;
    }

    /** Makes {@link #prover} hold the wishes, with a model of them as its baseline, and returns it. */
    public Prover holdWishes(ModelOrCore.Model model) {
        Prover prover = prover();
        prover.rebase(model.changes(), meter);
        wishes().forEach(prover::hold);
        return prover;
    }

    /** Tells by the user's signed number whether a literal is true in an answer of {@link #solve}. */
    public IntPredicate solution(ModelOrCore.Model model) {
        BitSet trueVariables = new BitSet();
        for (int variable = 0; variable < variables(); variable++) {
            trueVariables.set(variable, prover().inBaseline(positive(variable)));
        }
        model.changes().forEach(literal -> trueVariables.flip(Literals.variable(literal)));
        return signed -> trueVariables.get(Literals.variable(literal(signed))) == signed > 0;
    }

    /** How many the user has, the bits of whole numbers included. In literals they count from 0. */
    public int variables() {
        return workspace.encoding.variables();
    }

    /** The literal for one of the user's signed numbers. */
    public int literal(int signed) {
        return workspace.encoding.literal(signed);
    }

    /** The user's signed number of a literal. */
    public int signed(int literal) {
        return workspace.encoding.signed(literal);
    }

    /**
     * The numbers of the rules of a contradiction, if these groups have one with the denial of a claim, which may be
     * absent: the groups' own, and a minimal set of hard rules beside the ranges. No other soft rule is encoded for this.
     */
    public Optional<int[]> contradiction(int[] groups, @Nullable Term claim) {
        Prover ofHard = workspace.ofHard(meter);
        List<RuleClauses> given = new ArrayList<>();
        for (int group : groups) given.add(clauses(ruleOf(group)));
        if (claim != null) given.addAll(deny(claim));
        if (!(ofHard.solve(given, meter) instanceof ModelOrCore.Core core)) return Optional.empty();
        List<RuleClauses> hard = new ArrayList<>(core.rules());
        hard.removeIf(rule -> rule.isSoft() || rule.rule == RuleClauses.DENIAL || isRange(rule));
        List<RuleClauses> ranges =
                ofHard.permanent().stream().filter(this::isRange).toList();
        List<RuleClauses> needed = hard.isEmpty() ? hard : Shrinker.byExtractor(hard, joined(given, ranges), meter);
        return Optional.of(IntStream.concat(
                        Arrays.stream(groups).map(this::ruleOf), needed.stream().mapToInt(rule -> rule.rule))
                .toArray());
    }

    private boolean isRange(RuleClauses rule) {
        return rules().statement(rule.rule)
                .filter(given -> given.kind() == Statement.Kind.RANGE)
                .isPresent();
    }

    /** Of a rule of the model, or of a wish. */
    public RuleClauses clauses(int rule) {
        return rule < rules().size() ? workspace.clauses(rule, meter) : wishes().get(rule - rules().size());
    }

    /** A small formula with the same groups and the same satisfiable sets of them, unless the model is void. */
    Optional<GroupedCnf> reduced() {
        if (solve(List.of()) instanceof ModelOrCore.Model)
            return Optional.of(new GroupedCnf.Builder(meter).build(groups()));
        long budget = workspace.quantum + ExplainerTuning.PROJECTION_WORK_PER_SIZE * prover().size();
        return (rules().groups() == 0 ? new Projection(this).build(budget) : Optional.<GroupedCnf>empty())
                .or(() -> prover().cone(wishes(), groups(), meter));
    }
}
