package org.muster.engine.diagram;

import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.MusDiagram;
import org.muster.family.NodeTable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Builds "the selected groups are satisfiable" from the top down, along a row of {@link Items}. A state is the
 * conjunction of the items taken so far, as a BDD over the variables that later items still have. Unlike bucket
 * elimination it never holds anything much larger than the result, but it needs a row whose cuts are all narrow.
 */
final class Sweep implements Construction {
    /** Two ints for a state, against the ten for a node. */
    private static final int STATES_PER_NODE = 4;

    private final Items items;
    private final int[] row;
    private final Diagrams diagrams;
    private final NodeTable table;
    private final Meter meter;

    /** By literal, the place of its last item. */
    private final int[] last;

    /** The variables by level. Those that end first are on top, where they are cheap to quantify. */
    private final int[] variables;

    private final int[] levels;

    /** By place: for each state, its successors without and with the item. State 0 is "unsatisfiable". */
    private final List<int[]> edges = new ArrayList<>();

    private IntArrayList states = IntArrayList.of(ZERO, ONE);
    private @Nullable MusDiagram result;

    Sweep(Items items, int[] row, Diagrams diagrams) {
        this.items = items;
        this.row = row;
        this.diagrams = diagrams;
        table = diagrams.table;
        meter = diagrams.meter;
        last = new int[2 * items.formula().variables()];
        Arrays.fill(last, -1);
        for (int place = 0; place < row.length; place++) {
            for (int literal : items.literals(row[place])) last[literal] = place;
        }
        variables = SortedInts.range(last.length / 2);
        IntArrays.stableSort(variables, (a, b) -> end(a) - end(b));
        levels = new int[variables.length];
        for (int level = 0; level < levels.length; level++) levels[variables[level]] = level;
    }

    private int end(int variable) {
        return Math.max(last[positive(variable)], last[negative(variable)]);
    }

    /** The number of states at the cut that it has reached. */
    int width() {
        return states.size();
    }

    boolean isThrough() {
        return edges.size() == row.length;
    }

    @Override
    public @Nullable MusDiagram advance(long budget) {
        if (!isThrough()) {
            step(edges.size());
            return null;
        }
        if (result == null) result = new MusDiagram(diagrams, assemble(), items.groups(row), 0);
        return result.minimise(budget) ? result : null;
    }

    private void step(int place) {
        int item = ONE;
        for (int[] clause : items.clauses(row[place])) item = diagrams.and(item, diagrams.clause(clause, levels, ZERO));
        boolean optional = items.owner(row[place]) != GroupedCnf.HARD;
        table.borrow(1 + states.size() / STATES_PER_NODE);
        int[] successors = new int[2 * states.size()];
        for (int state = 0; state < states.size(); state++) {
            successors[2 * state + 1] = diagrams.and(states.getInt(state), item);
            successors[2 * state] = optional ? states.getInt(state) : successors[2 * state + 1];
        }
        boolean leftGarbage = relax(successors, place);
        int[] numbers = new int[table.size()];
        states = IntArrayList.of(ZERO);
        for (int i = 0; i < successors.length; i++) {
            int function = successors[i];
            if (function != ZERO && numbers[function] == 0) {
                numbers[function] = states.size();
                states.add(function);
            }
            successors[i] = numbers[function];
        }
        edges.add(successors);

        meter.spend(2L * successors.length);
        if (leftGarbage || !optional) diagrams.collect(states);
    }

    /**
     * Once a literal has no later item, a model in which it is false does all that one in which it is true could do. So
     * adding the latter changes no outcome, and makes states equal. With both literals gone, this quantifies the variable.
     * Works in place, and returns whether there was anything to do.
     */
    private boolean relax(int[] functions, int place) {
        boolean[] ending = new boolean[variables.length];
        int deepest = -1;
        for (int literal : items.literals(row[place])) {
            int level = levels[Literals.variable(literal)];
            ending[level] = last[literal] <= place || last[not(literal)] <= place;
            if (ending[level]) deepest = Math.max(deepest, level);
        }
        if (deepest < 0) return false;
        int[] relaxed = table.mark(IntArrayList.wrap(functions));
        for (int node = ONE + 1; node < relaxed.length; node++) {
            if (relaxed[node] == 0) continue;
            int level = table.level(node);
            relaxed[node] = level > deepest
                    ? node
                    : relaxed(level, relaxed[table.low(node)], relaxed[table.high(node)], ending[level], place);
            meter.spend(2);
        }
        Arrays.setAll(functions, i -> relaxed[functions[i]]);
        return true;
    }

    private int relaxed(int level, int low, int high, boolean ending, int place) {
        if (!ending) return table.bdd(level, low, high);
        int either = diagrams.or(low, high);
        return table.bdd(
                level,
                last[negative(variables[level])] <= place ? either : low,
                last[positive(variables[level])] <= place ? either : high);
    }

    private int assemble() {
        int[] below = states.toIntArray();
        int level = items.formula().groups();
        for (int place = row.length - 1; place >= 0; place--) {
            if (items.owner(row[place]) != GroupedCnf.HARD) level--;
            int[] successors = edges.set(place, new int[0]);
            int[] nodes = new int[successors.length / 2];
            for (int state = 0; state < nodes.length; state++) {
                nodes[state] = table.bdd(level, below[successors[2 * state]], below[successors[2 * state + 1]]);
            }
            meter.spend(6L * nodes.length);
            below = nodes;
        }
        return below[1];
    }

    @Override
    public void close() {
        diagrams.close();
    }
}
