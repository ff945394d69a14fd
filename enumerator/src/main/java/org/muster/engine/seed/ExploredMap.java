package org.muster.engine.seed;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.muster.schedule.ClaimFeed;
import org.muster.schedule.Context;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Outcome;

/** The sets of groups that hold no known MUS and miss no known correction set: all that may still hide a MUS. */
final class ExploredMap {
    private final Context context;
    private final Solver solver;
    private final ClaimFeed claims;
    private final List<int[]> corrections = new ArrayList<>();
    private final IntArrayList literals = new IntArrayList();

    ExploredMap(Context context) {
        this.context = context;
        solver = new Solver(context.formula().groups(), context.meter());
        for (int group = 0; group < context.formula().groups(); group++) solver.prefer(positive(group), 1);
        claims = new ClaimFeed(context.ledger(), solver);
        shuffle();
    }

    /** Makes the next seed independent of the last. */
    void shuffle() {
        solver.shuffle(context.random());
    }

    /** Looks for a maximal unexplored set without the excluded groups. Calls share the work on a common prefix. */
    Outcome findSeed(IntList excluded, long budget) {
        claims.catchUp();
        int known = corrections.size();
        context.ledger().readCorrections(corrections);
        for (int[] correction : corrections.subList(known, corrections.size())) {
            literals.clear();
            for (int group : correction) literals.add(positive(group));
            solver.addClause(literals);
        }
        literals.clear();
        for (int i = 0; i < excluded.size(); i++) literals.add(negative(excluded.getInt(i)));
        return solver.solve(literals, budget);
    }

    /** Takes correction sets of the formula without some groups. They rule out only sets that have none of those. */
    Consumer<int[]> correctionsWithout(IntList others) {
        int hasOther = positive(solver.addVariable());
        literals.clear();
        literals.add(not(hasOther));
        for (int i = 0; i < others.size(); i++) literals.add(positive(others.getInt(i)));
        solver.addClause(literals);
        return correction -> {
            literals.clear();
            literals.add(hasOther);
            for (int group : correction) literals.add(positive(group));
            solver.addClause(literals);
        };
    }

    /** The seed just found. */
    IntArrayList seed() {
        IntArrayList seed = new IntArrayList();
        for (int group = 0; group < context.formula().groups(); group++) {
            if (solver.trail().isTrue(positive(group))) seed.add(group);
        }
        context.meter().spend(context.formula().groups() / 2);
        return seed;
    }

    /** Makes the next seeds keep this group rather than others. */
    void favour(int group, double strength) {
        solver.bump(group, strength);
    }

    /** The members of an unsatisfiable set that are all it has of some correction set, and so in each of its MUSes. */
    BitSet criticalIn(int[] unsatisfiable) {
        boolean[] member = new boolean[context.formula().groups()];
        for (int group : unsatisfiable) member[group] = true;
        BitSet critical = new BitSet();
        for (int[] correction : corrections) {
            int sole = soleMember(correction, member);
            if (sole >= 0) critical.set(sole);
        }
        context.meter().spend(3L * corrections.size());
        return critical;
    }

    private static int soleMember(int[] groups, boolean[] member) {
        int sole = -1;
        for (int group : groups) {
            if (!member[group]) continue;
            if (sole >= 0) return -1;
            sole = group;
        }
        return sole;
    }
}
