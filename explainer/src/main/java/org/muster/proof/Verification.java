package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.check.Oracle;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Holds a set of groups to the definition of a MUS, whatever our own searches say. A model counts once it satisfies the
 * rules' own terms, and a sum once it adds up. A fresh Sat4j decides all that is not shown in these ways.
 */
public final class Verification {
    private final RuleSet rules;
    private final ModelSearch search;
    private final Meter meter;

    /** The rules have just the groups in question. */
    public Verification(RuleSet rules, Meter meter) {
        this(rules, new ModelSearch(), meter);
    }

    Verification(RuleSet rules, ModelSearch search, Meter meter) {
        this.rules = rules;
        this.search = search;
        this.meter = meter;
    }

    public boolean isSatisfiable() {
        return isSatisfiable(rules);
    }

    /** For rules that are unsatisfiable. */
    public boolean needsEveryGroup() {
        ModelCheck values = new ModelCheck(rules, meter);
        BitSet needed = new BitSet();
        OptionalInt suspect = search.forEachWitness(
                rules,
                (flips, group) -> {
                    values.flip(flips);
                    if (values.satisfiesAllBut(group)) needed.set(group);
                },
                meter);
        return IntStream.concat(suspect.stream(), IntStream.range(0, rules.groups()))
                .allMatch(group -> needed.get(group) || isSatisfiable(Subsets.without(rules, group)));
    }

    private boolean isSatisfiable(RuleSet subset) {
        SumRace race = new SumRace(subset, meter);
        return race.isSatisfiable(own -> findsModel(subset, own), 1)
                || race.isSatisfiable(own -> sat4jFindsModel(subset, own), ExplainerTuning.SUM_WORK_PER_SAT4J_WORK);
    }

    private boolean findsModel(RuleSet subset, Meter own) {
        return search.model(subset, own)
                .map(trueVariables -> {
                    ModelCheck values = new ModelCheck(subset, own);
                    values.flip(trueVariables);
                    return values.satisfiesAll();
                })
                .orElse(false);
    }

    private static boolean sat4jFindsModel(RuleSet subset, Meter own) {
        EncodedRules.Dense dense = new EncodedRules(subset, own).dense();
        Oracle oracle = Oracle.of(dense.numbers().length, own);
        for (int[] clause : dense.cnf().clauses()) oracle.addClause(clause);
        return oracle.isSatisfiable(IntList.of());
    }
}
