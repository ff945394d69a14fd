package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.muster.formula.GroupedCnf;
import org.muster.prover.ModelOrCore;
import org.muster.prover.RuleClauses;
import org.muster.solver.cdcl.Solver;

/**
 * A hard model as its wishes see it: a variable for each wish, and a hard clause against each conflict. The conflicts
 * are found as by MARCO, with the kept prover as the oracle, so no clause of the model is copied.
 */
final class Projection {
    private final ModelWithWishes wished;
    private final List<RuleClauses> wishes;
    /** Its models are the maximal sets of wishes that hold no known conflict and lie in no set known to hold. */
    private final Solver unexplored;

    private final GroupedCnf.Builder formula;

    /** The wishes must be the only groups. */
    Projection(ModelWithWishes wished) {
        this.wished = wished;
        wishes = wished.wishes();
        unexplored = new Solver(wishes.size(), wished.meter());
        formula = new GroupedCnf.Builder(wished.meter());
        for (int wish = 0; wish < wishes.size(); wish++) {
            unexplored.prefer(positive(wish), 1);
            formula.add(wish, new int[] {positive(wish)});
        }
    }

    /** Empty if the budget runs out, as it does where many conflicts multiply the repairs. */
    Optional<GroupedCnf> build(long budget) {
        long end = wished.meter().after(budget);
        while (unexplored.isSatisfiable()) {
            if (wished.meter().reached(end)) return Optional.empty();
            explore();
        }
        return Optional.of(formula.build(wishes.size()));
    }

    private void explore() {
        List<RuleClauses> kept = new ArrayList<>();
        IntArrayList dropped = new IntArrayList();
        for (RuleClauses wish : wishes) {
            if (unexplored.trail().isTrue(positive(wish.group))) kept.add(wish);
            else dropped.add(positive(wish.group));
        }
        if (wished.workspace.ofHard(wished.meter()).solve(kept, wished.meter()) instanceof ModelOrCore.Core core) {
            int[] notAll = Arrays.stream(wished.shrink(core, List.of()))
                    .map(wish -> negative(wish))
                    .toArray();
            formula.add(GroupedCnf.HARD, notAll);
            unexplored.addClause(notAll);
        } else {
            unexplored.addClause(dropped);
        }
    }
}
