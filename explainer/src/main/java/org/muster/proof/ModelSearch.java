package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.subsets.CriticalGroups;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Our own search for models, in the user's numbers. Nothing here is trusted, and tests put liars in its place. */
class ModelSearch {
    /** The true variables of a model of all rules. */
    Optional<int[]> model(RuleSet rules, Meter meter) {
        RuleSet.Normalised normalised = rules.normalised(meter);
        SubsetSolver solver = new SubsetSolver(normalised.cnf(), meter);
        if (!solver.isSatisfiable(IntList.of(SortedInts.range(rules.groups())))) return Optional.empty();
        return Optional.of(IntStream.range(0, normalised.cnf().variables())
                .filter(variable -> solver.model().isTrue(Literals.positive(variable)))
                .map(variable -> normalised.variables()[variable])
                .toArray());
    }

    /**
     * For each group of unsatisfiable rules, gives the variables to flip to get from the last model to one of all other
     * rules. Stops at the first group for which there is none, and returns it.
     */
    OptionalInt forEachWitness(RuleSet rules, ObjIntConsumer<int[]> flips, Meter meter) {
        RuleSet.Normalised normalised = rules.normalised(meter);
        BitSet last = new BitSet();
        ObjIntConsumer<BitSet> difference = (model, group) -> {
            last.xor(model);
            flips.accept(
                    last.stream()
                            .map(variable -> normalised.variables()[variable])
                            .toArray(),
                    group);
            last.clear();
            last.or(model);
        };
        return CriticalGroups.forEachWitness(normalised.cnf(), difference, meter);
    }
}
