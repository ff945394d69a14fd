package org.muster.prepared;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntConsumer;
import org.muster.formula.expression.IntegerVariable;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.SortedInts;

/** Finds the values that hold in every model: those of one model that cannot be changed, however the rest is mended. */
public final class ForcedValues {
    private final ModelWithWishes wished;
    private final Prover prover;
    private final BitSet changeable = new BitSet();

    private ForcedValues(ModelWithWishes wished, Prover prover) {
        this.wished = wished;
        this.prover = prover;
    }

    /**
     * Reports each as the user's signed number, as soon as it is proven. Of a whole number it reports all bits or none.
     *
     * @return whether there is a model
     */
    public static boolean find(ModelWithWishes wished, IntConsumer listener) {
        if (!(wished.solve(List.of()) instanceof ModelOrCore.Model model)) return false;
        new ForcedValues(wished, wished.holdWishes(model)).report(listener);
        return true;
    }

    /** A refutation ends at values that are proven already. In a random order, a long chain is not followed each time. */
    private void report(IntConsumer listener) {
        for (int variable : IntArrays.shuffle(SortedInts.range(wished.variables()), new Random(0))) {
            int[] literals = valueStartingAt(variable);
            if (literals.length == 0 || !isForced(literals)) continue;
            prover.hold(RuleClauses.supposing(literals));
            for (int literal : literals) listener.accept(wished.signed(literal));
        }
    }

    /** The baseline's literals of a Boolean, or of the whole number whose lowest bit this is. Otherwise none. */
    private int[] valueStartingAt(int variable) {
        int number = wished.signed(positive(variable));
        Optional<IntegerVariable> integer = wished.rules().variables().integerOf(number);
        int width =
                integer.map(whole -> whole.bit(0) == number ? whole.width() : 0).orElse(1);
        int[] literals = new int[width];
        Arrays.setAll(literals, bit -> inBaseline(variable + bit));
        return literals;
    }

    private int inBaseline(int variable) {
        return prover.inBaseline(positive(variable)) ? positive(variable) : negative(variable);
    }

    private boolean isForced(int[] literals) {
        int[] someChange = new int[literals.length];
        for (int i = 0; i < literals.length; i++) {
            if (changeable.get(variable(literals[i]))) return false;
            someChange[i] = not(literals[i]);
        }
        if (!(prover.solve(List.of(RuleClauses.supposingAny(someChange)), wished.meter())
                instanceof ModelOrCore.Model other)) return true;
        other.changes().forEach(change -> changeable.set(variable(change)));
        return false;
    }
}
