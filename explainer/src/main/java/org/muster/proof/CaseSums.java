package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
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
    private final Meter meter;
    /** The columns of the open splits. Each is true in its first case, and false in its second. */
    private final IntArrayList splits = new IntArrayList();

    private final IntSet assumed = new IntOpenHashSet();
    private boolean isOver;
    private boolean isRefuted;

    CaseSums(Relaxation relaxation, Meter meter) {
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
        return relaxation.check.refutes(relaxation.factors(ray.rows(), factors), assumed);
    }

    private void closeCase() {
        while (!splits.isEmpty()) {
            int column = splits.topInt();
            int variable = relaxation.variables.getInt(column);
            if (assumed.remove(variable)) {
                assumed.add(-variable);
                simplex.setBounds(column, 0, 0);
                return;
            }
            assumed.remove(-variable);
            simplex.setBounds(splits.popInt(), 0, 1);
        }
        isOver = true;
        isRefuted = true;
    }

    /** With nothing to split on there seems to be a solution, and the search gives up. */
    private void split() {
        IntArrayList fractional = new IntArrayList();
        simplex.addFractional(fractional);
        fractional.removeIf(splits::contains);
        isOver = fractional.isEmpty();
        if (isOver) return;
        int column = fractional
                .intStream()
                .boxed()
                .min(Comparator.comparingDouble(candidate -> Math.abs(simplex.value(candidate) - 0.5)))
                .orElseThrow();
        splits.push(column);
        assumed.add(relaxation.variables.getInt(column));
        simplex.setBounds(column, 1, 1);
    }
}
