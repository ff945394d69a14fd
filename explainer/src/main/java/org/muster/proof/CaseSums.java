package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import org.muster.solver.simplex.Ray;
import org.muster.solver.simplex.Simplex;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Refutes constraints by one sum or, where the relaxation holds, by a sum for each case of a split: branch and bound with
 * checked leaves (Cheung, Gleixner and Steffy 2017). The simplex chooses the splits and proposes the factors.
 */
final class CaseSums {
    /** The greatest factor of a proposal, which keeps all the precision of a double. */
    private static final double SCALE = 0x1p53;

    private final Relaxation relaxation;
    private final Simplex simplex;
    private final Consumer<SumClaim> refutedCase;
    private final Meter meter;
    /** A signed number for each open split. Its variable is true in the first case, and false in the second. */
    private final IntArrayList assumed = new IntArrayList();

    private boolean isOver;
    private boolean isRefuted;

    CaseSums(Relaxation relaxation, Meter meter) {
        this(relaxation, sum -> {}, meter);
    }

    /** Reports each case as it is refuted, in the order of a walk through the tree of splits. */
    CaseSums(Relaxation relaxation, Consumer<SumClaim> refutedCase, Meter meter) {
        this.refutedCase = refutedCase;
        this.relaxation = relaxation;
        this.meter = meter;
        simplex = new Simplex(relaxation.variables.size(), meter);
        isOver = !relaxation.counts();
        if (!isOver) relaxation.rows.forEach(simplex::add);
    }

    /** Goes on for about so much work, and tells whether every case is refuted by now. */
    boolean advance(long budget) {
        for (long end = meter.after(budget); !isOver && !meter.reached(end); ) {
            Outcome outcome = simplex.solve(meter.until(end));
            if (outcome == Outcome.PAUSED) continue;
            if (outcome == Outcome.NONE && refutesCase(simplex.ray())) closeCase();
            else split();
        }
        return isRefuted;
    }

    private boolean refutesCase(Ray ray) {
        long[] factors = ray.rounded(SCALE / Arrays.stream(ray.factors()).max().orElse(1));
        SumClaim sum = new SumClaim(relaxation.factors(ray.rows(), factors), assumed.toIntArray());
        if (!relaxation.check.accepts(sum)) return false;
        refutedCase.accept(sum);
        return true;
    }

    private void closeCase() {
        while (!assumed.isEmpty() && assumed.topInt() < 0) simplex.setBounds(relaxation.column(assumed.popInt()), 0, 1);
        isRefuted = assumed.isEmpty();
        isOver = isRefuted;
        if (!isOver) assume(-assumed.popInt());
    }

    private void assume(int literal) {
        assumed.push(literal);
        int value = literal > 0 ? 1 : 0;
        simplex.setBounds(relaxation.column(literal), value, value);
    }

    /** With nothing to split on there seems to be a solution, and the search gives up. */
    private void split() {
        IntArrayList fractional = new IntArrayList();
        simplex.addFractional(fractional);
        for (int i = 0; i < assumed.size(); i++) fractional.rem(relaxation.column(assumed.getInt(i)));
        isOver = fractional.isEmpty();
        if (isOver) return;
        int column = fractional
                .intStream()
                .boxed()
                .min(Comparator.comparingDouble(candidate -> Math.abs(simplex.value(candidate) - 0.5)))
                .orElseThrow();
        assume(relaxation.variables.getInt(column));
    }
}
