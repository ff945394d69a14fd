package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.work.SolverTuning.FIRST_TRY_DIVISOR;
import static org.muster.solver.work.SolverTuning.LEAST_TRY_TO_GROW;
import static org.muster.solver.work.SolverTuning.LISTING_PATIENCE;
import static org.muster.solver.work.SolverTuning.PROPOSAL_CREDIT;
import static org.muster.solver.work.SolverTuning.TRY_GROWTH_DIVISOR;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.check.Forgetting;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Lists {@link MinimalModels} one {@link TargetNeighbourhood} at a time, as there the nogoods of a few models hold the
 * answers for many. It lists the models inside, with all other targets assumed false, until the next one costs several
 * times what growing did. It then grows by a model that avoids the known ones. Such tries have a budget, as a model that
 * is cheap to find adds few targets and needs few new nogoods. Assumptions only make targets false, so each model is
 * minimal among all.
 *
 * <p>Blocking clauses slow every later step, so at first the models inside are listed by {@link Proposals}, and just
 * noted as {@link KnownModels}. That ends for good where the cores outnumber the models, as they do on sparse formulas,
 * or where the solver keeps finding known models, as it does near the end.
 */
public final class NearbyModels implements Enumeration {
    /** The priorities of targets. What is decided first ends up false, so a model keeps to the neighbourhood if it can. */
    private static final int INSIDE = 1;

    private static final int OUTSIDE = 2;
    private static final int LEFT_BEHIND = 3;

    private enum Step {
        /** Any model, with no assumption and no limit. Only this step has to prove that there are no more. */
        START,
        LIST,
        GROW
    }

    private final Solver solver;
    private final Meter meter;
    private final int[] targets;
    private final Forgetting forgetting;
    private final MinimalModels models;
    private final IntArrayList assumptions = new IntArrayList();
    /** The negations of the targets outside the neighbourhood. */
    private final IntArrayList outside = new IntArrayList();

    private final SplittableRandom random = new SplittableRandom(0);
    private final Yield payoff = new Yield();
    private TargetNeighbourhood near = new TargetNeighbourhood(random);
    private final KnownModels known = new KnownModels();
    /** Each new model adds one, and each step that gives none takes one. Once it is used up, models are blocked. */
    private int credit = PROPOSAL_CREDIT;
    /** While they list the models inside. */
    private @Nullable Proposals proposals;

    private Step step = Step.START;
    private boolean atModel;

    /** The work that this step may take for a model, and what is left of it. */
    private long allowance = Meter.UNLIMITED;

    private long left = Meter.UNLIMITED;
    /** The allowance of a try to grow. It rises with each that runs out, and halves on success. */
    private long tryWork;

    /** The targets are variables, ascending. */
    public NearbyModels(Solver solver, int[] targets, Meter meter) {
        this.solver = solver;
        this.meter = meter;
        this.targets = targets;
        forgetting = new Forgetting(solver, meter);
        models = new MinimalModels(solver, targets, assumptions);
    }

    @Override
    public Outcome next(long budget) {
        if (atModel) onModel();
        long end = meter.after(budget);
        do {
            long start = meter.spent();
            long limit = meter.after(Math.min(left, meter.until(end)));
            Outcome outcome = proposals == null || proposals.isPending() ? search(limit) : propose(proposals, limit);
            payoff.spend(meter.spent() - start);
            atModel = outcome == Outcome.FOUND;
            if (atModel || (outcome == Outcome.NONE && solver.core().isEmpty())) return outcome;
            if (outcome == Outcome.NONE || left <= 0) onFailure(outcome == Outcome.NONE);
        } while (!meter.reached(end));
        return Outcome.PAUSED;
    }

    /** Never finds a model by itself, and proves nothing. */
    private Outcome propose(Proposals listing, long limit) {
        long start = meter.spent();
        Outcome outcome = listing.next(assumptions, limit);
        left -= meter.spent() - start;
        if (outcome == Outcome.NONE) left = 0;
        if (outcome == Outcome.FOUND && !listing.isPending()) left = allowance;
        return Outcome.PAUSED;
    }

    /** A known model, or a core that the proposals take, is only a pause. */
    private Outcome search(long limit) {
        long start = meter.spent();
        long conflicts = solver.conflicts();
        Outcome outcome = models.next(meter.until(limit));
        if (proposals != null && outcome == Outcome.NONE && !solver.core().isEmpty()) {
            // Each listing must be told the solver's nogoods anew, which is no sign that it has run dry.
            if (solver.conflicts() > conflicts) left -= meter.spent() - start;
            proposals.refuse(solver.core());
            return spendCredit();
        }
        left -= meter.spent() - start;
        if (outcome != Outcome.FOUND || credit <= 0) return outcome;
        if (proposals != null) proposals.accept();
        if (!known.add(models.current())) return spendCredit();
        models.spare();
        credit = Math.min(credit + 1, PROPOSAL_CREDIT);
        return outcome;
    }

    private Outcome spendCredit() {
        if (--credit == 0) {
            known.drainTo(models::block);
            if (proposals != null) list(allowance);
        }
        return Outcome.PAUSED;
    }

    /** The true targets of the model just found, ascending. */
    public IntList current() {
        return models.current();
    }

    private void onModel() {
        long cost = payoff.sinceModel();
        left = allowance;
        forgetting.onAnswer();
        near.record(current());
        if (!payoff.onModel()) {
            leave();
        } else if (step != Step.LIST) {
            tryWork = LEAST_TRY_TO_GROW + (step == Step.START ? cost / FIRST_TRY_DIVISOR : tryWork / 2);
            near.extend(current());
            list(LISTING_PATIENCE * cost);
        }
    }

    private void onFailure(boolean proven) {
        if (step == Step.LIST && proven && credit <= 0) {
            // What was learned under the bundle goes with it, so the upshot is kept.
            solver.addClause(outside.intStream().map(Literals::not).toArray());
        }
        if (step == Step.GROW && !proven) tryWork += tryWork / TRY_GROWTH_DIVISOR;
        if (step == Step.GROW && payoff.hasStalled()) leave();
        else grow();
    }

    private void list(long patience) {
        prioritise(INSIDE);
        outside.clear();
        for (int target : targets) {
            if (!near.contains(target)) outside.add(negative(target));
        }
        begin(Step.LIST, patience);
        long start = meter.spent();
        int bundle = solver.addBundle(outside);
        assumptions.add(bundle);
        if (credit > 0) {
            // No budget: this only propagates the bundle.
            solver.solve(assumptions, 0);
            proposals = new Proposals(near.members(), bundle, solver.trail(), known, meter);
        }
        payoff.spend(meter.spent() - start);
    }

    private void grow() {
        begin(Step.GROW, tryWork);
        long start = meter.spent();
        near.hittingSet(solver.trail(), meter).forEach(target -> assumptions.add(negative(target)));
        payoff.spend(meter.spent() - start);
    }

    /** Deciding the old neighbourhood first gets rid of all its models at once. */
    private void leave() {
        prioritise(LEFT_BEHIND);
        near = new TargetNeighbourhood(random);
        payoff.enter();
        begin(Step.START, Meter.UNLIMITED);
    }

    private void prioritise(int ofMembers) {
        meter.spend(4L * targets.length);
        for (int target : targets) solver.prefer(negative(target), near.contains(target) ? ofMembers : OUTSIDE);
    }

    private void begin(Step next, long mostWork) {
        step = next;
        allowance = mostWork;
        left = mostWork;
        assumptions.clear();
        proposals = null;
    }
}
