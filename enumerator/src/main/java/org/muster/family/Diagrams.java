package org.muster.family;

import static org.muster.enumerator.EnumeratorTuning.LEAST_CACHE_ENTRIES;
import static org.muster.enumerator.EnumeratorTuning.LEAST_NODES_TO_COLLECT;
import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/** Binary operations on the BDDs and ZDDs of one table, within a budget, on a stack of their own. */
public final class Diagrams implements AutoCloseable {
    private static final int AND = 1;
    private static final int OR = 2;
    private static final int MINUS = 3;
    private static final int UNKNOWN = -1;
    private static final int STEP_WORK = 6;

    public final NodeTable table;
    public final Meter meter;

    /** Three ints each: the operation with its first operand, the second operand, the result. Entries overwrite. */
    private int[] cache = {};

    private int cacheMask;

    /** Four ints each: the operands, their top level, and the result of the low branch once it is known. */
    private int[] stack = new int[256];

    private long end = Meter.UNLIMITED;
    private int collectAt = LEAST_NODES_TO_COLLECT;

    public Diagrams(NodeAllowance allowance, Meter meter) {
        table = new NodeTable(allowance, meter);
        this.meter = meter;
        fitCache();
    }

    /** Runs operations, and returns false if the budget cuts one of them off. */
    public boolean within(long budget, Runnable operations) {
        end = meter.after(budget);
        try {
            operations.run();
            return true;
        } catch (OutOfWork e) {
            return false;
        } finally {
            end = Meter.UNLIMITED;
        }
    }

    /** The table stays sound, and the cache makes a second try cheap. */
    private static final class OutOfWork extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfWork() {
            super(null, null, false, false);
        }
    }

    /** The nodes made so far, garbage included. */
    public int nodes() {
        return table.size();
    }

    /** The disjunction of a clause and a function below all its variables, which stand at the given levels. */
    public int clause(int[] clause, int[] levels, int otherwise) {
        meter.spend(20L * clause.length);
        int[] literals = new int[clause.length];
        Arrays.setAll(literals, i -> Literals.renamed(clause[i], levels[Literals.variable(clause[i])]));
        Arrays.sort(literals);
        int function = otherwise;
        for (int i = literals.length - 1; i >= 0; i--) {
            boolean positive = Literals.isPositive(literals[i]);
            function = table.bdd(Literals.variable(literals[i]), positive ? function : ONE, positive ? ONE : function);
        }
        return function;
    }

    public int and(int f, int g) {
        return apply(AND, f, g);
    }

    public int or(int f, int g) {
        return apply(OR, f, g);
    }

    /** The difference of two ZDDs. */
    public int minus(int f, int g) {
        return apply(MINUS, f, g);
    }

    private int apply(int operation, int first, int second) {
        int f = first;
        int g = second;
        int top = 0;
        while (true) {
            // Sets with a group that none of f has take nothing away.
            while (operation == MINUS && f != ZERO && table.level(g) < table.level(f)) g = table.low(g);
            int result = lookUp(operation, f, g);
            if (result == UNKNOWN) {
                int level = Math.min(table.level(f), table.level(g));
                top = push(top, f, g, level);
                if (table.level(f) == level) f = table.low(f);
                if (table.level(g) == level) g = table.low(g);
                continue;
            }
            for (; top > 0 && stack[top - 1] != UNKNOWN; top -= 4) result = finish(operation, top - 4, result);
            if (top == 0) return result;
            stack[top - 1] = result;
            f = highBranch(operation, stack[top - 4], stack[top - 2]);
            g = highBranch(operation, stack[top - 3], stack[top - 2]);
        }
    }

    private int highBranch(int operation, int node, int level) {
        if (table.level(node) == level) return table.high(node);
        return operation == MINUS ? ZERO : node;
    }

    private int lookUp(int operation, int f, int g) {
        if (operation == MINUS) {
            if (f == ZERO || f == g) return ZERO;
            if (g == ZERO) return f;
        } else if (f <= ONE || g <= ONE || f == g) {
            int neutral = operation == AND ? ONE : ZERO;
            return f == neutral ? g : g == neutral ? f : Math.min(f, g);
        }
        int entry = entry(operation, f, g);
        return cache[entry] == 4 * f + operation && cache[entry + 1] == g ? cache[entry + 2] : UNKNOWN;
    }

    private int entry(int operation, int f, int g) {
        return 3 * (NodeTable.hash(operation, f, g) & cacheMask);
    }

    private int push(int top, int f, int g, int level) {
        meter.spend(STEP_WORK);
        if (meter.reached(end)) throw new OutOfWork();
        if (top == stack.length) stack = Arrays.copyOf(stack, 2 * top);
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = level;
        stack[top + 3] = UNKNOWN;
        return top + 4;
    }

    private int finish(int operation, int frame, int high) {
        int level = stack[frame + 2];
        int low = stack[frame + 3];
        int result = stack[frame];
        // An operand often comes through unchanged, and it is at hand, which its hash chain is not.
        if (!table.is(result, level, low, high))
            result = operation == MINUS ? table.zdd(level, low, high) : table.bdd(level, low, high);
        if (2 * (cacheMask + 1) < table.capacity()) fitCache();
        int entry = entry(operation, stack[frame], stack[frame + 1]);
        cache[entry] = 4 * stack[frame] + operation;
        cache[entry + 1] = stack[frame + 1];
        cache[entry + 2] = result;
        return result;
    }

    private void fitCache() {
        int[] old = cache;
        cacheMask = Math.max(LEAST_CACHE_ENTRIES, table.capacity() / 2) - 1;
        cache = new int[3 * (cacheMask + 1)];
        for (int i = 0; i < old.length; i += 3) {
            meter.spend(1);
            if (old[i] != 0) System.arraycopy(old, i, cache, entry(old[i] & 3, old[i] >> 2, old[i + 1]), 3);
        }
    }

    /** Collects garbage if enough has piled up. Only the nodes in the list stay valid. */
    public void tidy(IntList roots) {
        if (table.size() >= collectAt) collect(roots);
    }

    public void collect(IntList roots) {
        table.collect(roots);
        Arrays.fill(cache, 0);
        collectAt = Math.max(LEAST_NODES_TO_COLLECT, Math.max(2 * table.size(), table.capacity() / 2));
    }

    @Override
    public void close() {
        table.release();
    }
}
