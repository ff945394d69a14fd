package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;

/** The literals that hold in every model: those of one model that cannot be flipped, however the rest is mended. */
final class ForcedLiterals {
    private ForcedLiterals() {}

    /** Among the first variables, under some more rules. Empty if there is no model. */
    static Optional<IntList> of(Prover prover, List<RuleClauses> more, int variables, Meter meter) {
        if (!(prover.solve(more, meter) instanceof ModelOrCore.Model model)) return Optional.empty();
        prover.rebase(model.changes());
        try {
            prover.push(more, meter);
            return Optional.of(unflippable(prover, variables, meter));
        } finally {
            prover.popAll();
            prover.rebase(IntArrayList.toList(model.changes().intStream().map(literal -> not(literal))));
        }
    }

    private static IntList unflippable(Prover prover, int variables, Meter meter) {
        IntList backbone = new IntArrayList();
        BitSet flipped = new BitSet();
        for (int variable = 0; variable < variables; variable = flipped.nextClearBit(variable + 1)) {
            int literal = prover.inBaseline(positive(variable)) ? positive(variable) : negative(variable);
            if (prover.isFact(literal)) {
                backbone.add(literal);
            } else if (prover.solve(List.of(RuleClauses.supposing(not(literal))), meter)
                    instanceof ModelOrCore.Model other) {
                other.changes().forEach(change -> flipped.set(variable(change)));
            } else {
                backbone.add(literal);
                prover.push(List.of(RuleClauses.supposing(literal)), meter);
            }
        }
        return backbone;
    }
}
