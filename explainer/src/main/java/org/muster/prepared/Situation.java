package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.Term;
import org.muster.prover.Answer;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;
import org.muster.steps.CaseSearch;
import org.muster.steps.Line;

/** A model with some wishes, for the length of one question. Sets of groups are ascending positions. */
public final class Situation {
    /** The rules that a contradiction needs, and the lines that lead to it unless they are too many. */
    public record Reasoning(List<RuleClauses> rules, List<Line> lines) {}

    /** About the least that a search on the model's own clauses costs, for each unit of their size. */
    private static final int WORK_OF_A_SEARCH = 20;

    final Workspace workspace;
    final List<RuleClauses> wishes = new ArrayList<>();
    final Meter meter;
    private int firstFree;

    Situation(Workspace workspace, List<Term> terms, Meter meter) {
        this.workspace = workspace;
        this.meter = meter;
        firstFree = workspace.encode(meter);
        for (Term term : terms) {
            int rule = workspace.rules.size() + wishes.size();
            RuleClauses wish =
                    workspace.encoding.term(term, rule, workspace.soft.size() + wishes.size(), firstFree, meter);
            firstFree = wish.endHelper;
            wishes.add(wish);
        }
    }

    /** The negation of a claim, as hard rules. Those of two claims share helpers, so they must not meet. */
    public List<RuleClauses> deny(Term claim) {
        return List.of(workspace.encoding.term(Term.not(claim), RuleClauses.DENIAL, GroupedCnf.HARD, firstFree, meter));
    }

    /** Whether the model and the wishes hold together with a denial, which may be empty. */
    public Answer solve(List<RuleClauses> denial) {
        return workspace.ofAll.solve(denial.isEmpty() ? wishes : joined(wishes, denial), meter);
    }

    static List<RuleClauses> joined(List<RuleClauses> first, List<RuleClauses> second) {
        List<RuleClauses> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** A MUS within a core that was found under this denial. */
    public int[] shrink(Answer.Core core, List<RuleClauses> denial) {
        return new Shrinker(workspace, denial, meter)
                .softRules(core).stream().mapToInt(rule -> rule.group).sorted().toArray();
    }

    /** The user's numbers of the variables that are true in an answer of {@link #solve}. */
    public int[] trueVariables(Answer.Model model) {
        IntSet changes = new IntOpenHashSet(model.changes());
        return IntStream.range(0, workspace.encoding.variables())
                .map(variable -> positive(variable))
                .filter(literal -> changes.contains(literal)
                        || (workspace.ofAll.inBaseline(literal) && !changes.contains(not(literal))))
                .map(this::signed)
                .toArray();
    }

    /** The user's signed number of a literal. */
    public int signed(int literal) {
        return workspace.encoding.signed(literal);
    }

    /** The user's signed numbers of the literals that hold in every model, if there is a model. */
    public Optional<int[]> forced() {
        return Backbone.of(workspace.ofAll, wishes, workspace.encoding.variables(), meter)
                .map(literals -> literals.intStream().map(this::signed).toArray());
    }

    /** Reports the faults of the model with its wishes, for as long as the listener returns true. */
    public void audit(Predicate<Fault> listener) {
        new Audit(this, listener).run();
    }

    /** How these groups, the hard rules and a denial contradict each other, if they do. */
    public Optional<Reasoning> reason(int[] groups, List<RuleClauses> denial, int mostLines) {
        List<RuleClauses> given =
                joined(Arrays.stream(groups).mapToObj(this::group).toList(), denial);
        if (!(workspace.ofHard.solve(given, meter) instanceof Answer.Core core)) return Optional.empty();
        List<RuleClauses> rules = joined(given, Shrinker.hardRules(core, given, meter));
        rules.sort(Comparator.comparing((RuleClauses rule) -> !isWish(rule))
                .thenComparing(rule -> rule.rule, Integer::compareUnsigned));
        return Optional.of(new Reasoning(rules, CaseSearch.refute(rules, mostLines, meter)));
    }

    private RuleClauses group(int position) {
        int inModel = workspace.soft.size();
        return position < inModel ? workspace.soft.get(position) : wishes.get(position - inModel);
    }

    private boolean isWish(RuleClauses rule) {
        return rule.rule >= workspace.rules.size()
                || (rule.rule != RuleClauses.DENIAL && workspace.rules.isWish(rule.rule));
    }

    /** A small formula with the same groups and the same satisfiable sets of them, unless the model is void. */
    Optional<GroupedCnf> reduced() {
        int groups = workspace.soft.size() + wishes.size();
        if (solve(List.of()) instanceof Answer.Model) return Optional.of(new GroupedCnf.Builder(meter).build(groups));
        long budget = workspace.quantum + WORK_OF_A_SEARCH * workspace.ofAll.size();
        return (workspace.soft.isEmpty() ? new Projection(this).build(budget) : Optional.<GroupedCnf>empty())
                .or(() -> workspace.ofAll.cone(wishes, groups, workspace.ofHard, meter));
    }
}
