package org.muster.solver.check;

import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.CommonPart;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Looks for a model of the clauses that bind. The cheap answers come first: the last smaller model, repaired; then a
 * budgeted search by our own core, which unlike Sat4j keeps its trail. Sat4j decides whatever is left.
 */
final class SmallerModelSearch {
    private final Guards guards;
    private final long shortcutWork;
    private final CheckStatistics statistics;
    private final Meter meter;
    private final ModelRepair repair;
    private final GuardRotation rotation;
    private final Solver quick;
    private final Forgetting forgetting;
    private final IntArrayList assumptions = new IntArrayList();
    private final CommonPart common = new CommonPart();
    private final IntArrayList binding = new IntArrayList();
    private final boolean[] isBundled;
    /** All guards, in the order in which they were last assumed. */
    private final int[] order;

    private final IntArrayList others = new IntArrayList();

    /** The guards that the latest answer sets all had, and the one assumption that stands for them. */
    private int[] bundled = {};

    private int bundle = Literals.NONE;
    private @Nullable Oracle sat4j;

    final Assignment model;

    /** After a search that failed: guards that leave no model by themselves. */
    final IntArrayList core = new IntArrayList();

    SmallerModelSearch(Guards guards, long shortcutWork, CheckStatistics statistics, Meter meter) {
        this.guards = guards;
        this.shortcutWork = shortcutWork;
        this.statistics = statistics;
        this.meter = meter;
        model = new Assignment(guards.variables, guards.clauses, meter);
        repair = new ModelRepair(guards, model, meter);
        order = SortedInts.range(guards.count());
        rotation = new GuardRotation(guards, model, meter);
        isBundled = new boolean[guards.count()];
        quick = new Solver(guards.variables, meter);
        forgetting = new Forgetting(quick, meter);
        for (int guard = 0; guard < guards.count(); guard++) quick.addSelector();
        guards.addClausesTo(quick::addClause);
    }

    /** Open guards that are marked are assumed first, so that the next core resembles the last. */
    boolean find(boolean[] marked) {
        statistics.checks++;
        if (shortcutWork > 0 && repair.repair()) statistics.repaired++;
        else if (!search(marked)) return false;
        repair.improve(ModelRepair.NO_CLAUSE);
        if (shortcutWork > 0) rotation.restart();
        return true;
    }

    /** Looks for a model that violates only waived clauses and one that is open, which thus cannot be waived. */
    boolean rotate() {
        int open = rotation.next();
        if (open >= 0) repair.improve(open);
        return open >= 0;
    }

    /** Notes that the candidate is an answer set as far as this check goes. */
    void onAccepted() {
        binding.clear();
        for (int guard = 0; guard < guards.count(); guard++) {
            if (!guards.isWaived(guard)) binding.add(guard);
        }
        if (!common.observe(binding)) return;
        for (int guard : bundled) isBundled[guard] = false;
        bundled = common.members().toIntArray();
        for (int guard : bundled) isBundled[guard] = true;
        bundle = quick.addBundle(IntList.of(Arrays.stream(bundled)
                .map(guard -> positive(guards.variables + guard))
                .toArray()));
    }

    private boolean isBundleBinding() {
        for (int guard : bundled) {
            if (guards.isWaived(guard)) return false;
        }
        return bundle != Literals.NONE;
    }

    private boolean search(boolean[] marked) {
        assumeBindingGuards(marked, isBundleBinding());
        long start = meter.spent();
        Outcome outcome = shortcutWork > 0 ? quick.solve(assumptions, shortcutWork) : Outcome.PAUSED;
        forgetting.onProof(meter.spent() - start);
        if (outcome == Outcome.PAUSED) {
            assumeBindingGuards(marked, false);
            return askSat4j();
        }
        if (outcome == Outcome.FOUND) model.copy(quick.trail());
        else keepCore(quick.core());
        return outcome == Outcome.FOUND;
    }

    /** The firm guards come first, and of those the ones that have been firm for longest, so that the trail is kept. */
    private void assumeBindingGuards(boolean[] marked, boolean bundles) {
        assumptions.clear();
        if (bundles) assumptions.add(bundle);
        int firm = 0;
        others.clear();
        for (int guard : order) {
            if (guards.isFirm(guard)) order[firm++] = guard;
            else others.add(guard);
        }
        others.getElements(0, order, firm, others.size());
        for (int i = 0; i < firm; i++) {
            if (!(bundles && isBundled[order[i]])) assumptions.add(positive(guards.variables + order[i]));
        }
        assumeOpenGuards(firm, marked, true);
        assumeOpenGuards(firm, marked, false);
        meter.spend(order.length / 2);
    }

    private void assumeOpenGuards(int from, boolean[] marked, boolean mark) {
        for (int i = from; i < order.length; i++) {
            int guard = order[i];
            if (marked[guard] == mark && !guards.isWaived(guard)) assumptions.add(positive(guards.variables + guard));
        }
    }

    private boolean askSat4j() {
        if (sat4j == null) {
            sat4j = Oracle.of(guards.variables + guards.count(), meter);
            guards.addClausesTo(sat4j::addClause);
        }
        statistics.sat4jCalls++;
        if (!sat4j.isSatisfiable(assumptions)) {
            keepCore(assumptions);
            return false;
        }
        for (int variable = 0; variable < guards.variables; variable++) {
            if (sat4j.value(variable) != model.isTrue(positive(variable))) model.flip(variable);
        }
        return true;
    }

    private void keepCore(IntList literals) {
        core.clear();
        for (int i = 0; i < literals.size(); i++) {
            if (literals.getInt(i) == bundle) core.addElements(core.size(), bundled);
            else core.add(Literals.variable(literals.getInt(i)) - guards.variables);
        }
    }
}
