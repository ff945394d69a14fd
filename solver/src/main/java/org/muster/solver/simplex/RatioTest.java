package org.muster.solver.simplex;

import static org.muster.solver.work.SolverTuning.SAFE_PIVOT_SHARE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Chooses the variable that enters the basis, by the long step (Fourer 1994). The candidates are taken in the order of
 * their cost for what they mend. One that cannot mend the rest of the violation just goes to its other bound.
 */
final class RatioTest {

    /** The variables that go to their other bound. */
    final IntArrayList flips = new IntArrayList();

    private double[] ratios = new double[16];
    private double[] gains = new double[16];
    private int[] variables = new int[16];
    private int[] heap = new int[16];
    private int size;
    private int firstRow;

    /** The variables from {@code firstRow} on have no other bound. */
    void clear(int newFirstRow) {
        firstRow = newFirstRow;
        size = 0;
        flips.clear();
    }

    /** Both are positive, and for each unit that the variable moves. */
    void offer(int variable, double cost, double gain) {
        if (size == heap.length) {
            ratios = Arrays.copyOf(ratios, 2 * size);
            gains = Arrays.copyOf(gains, 2 * size);
            variables = Arrays.copyOf(variables, 2 * size);
            heap = Arrays.copyOf(heap, 2 * size);
        }
        ratios[size] = cost / gain;
        gains[size] = gain;
        variables[size] = variable;
        heap[size] = size;
        size++;
    }

    /** Returns {@link Basis#NONE} if all candidates together leave more of the violation than the tolerance. */
    int choose(double violation, double tolerance) {
        for (int slot = size / 2 - 1; slot >= 0; slot--) siftDown(slot);
        double greatestGain = 0;
        int lastSafe = 0;
        while (size > 0) {
            int next = heap[0];
            greatestGain = Math.max(greatestGain, gains[next]);
            if (gains[next] >= SAFE_PIVOT_SHARE * greatestGain) lastSafe = flips.size();
            flips.add(variables[next]);
            violation -= gains[next];
            if (variables[next] >= firstRow || violation <= tolerance) {
                int entering = flips.getInt(lastSafe);
                flips.size(lastSafe);
                return entering;
            }
            heap[0] = heap[--size];
            siftDown(0);
        }
        return Basis.NONE;
    }

    private void siftDown(int slot) {
        int moved = heap[slot];
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && ratios[heap[child + 1]] < ratios[heap[child]]) child++;
            if (ratios[heap[child]] >= ratios[moved]) break;
            heap[slot] = heap[child];
            slot = child;
        }
        heap[slot] = moved;
    }
}
