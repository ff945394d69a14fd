package org.muster.query.repair;

import static org.muster.enumerator.EnumeratorTuning.MENU_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.MENU_WORK_PER_SIZE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;
import org.muster.query.search.MusSearch;
import org.muster.run.Run;
import org.muster.run.State;

/**
 * Splits groups into sets such that every MUS lies within one. Where the engines find all MUSes of a part of the kernel
 * in good time, two groups are together only if a chain of MUSes links them; otherwise the part stays whole.
 */
public final class Conflicts {
    private final Run run;
    private final MusSearch search;

    /** Nodes whose sets are MUSes, and lists of nodes that must stay together. */
    private final IntArrayList muses = new IntArrayList();

    private final List<int[]> wholes = new ArrayList<>();

    private Conflicts(Run run) {
        this.run = run;
        search = MusSearch.forCounting(run);
    }

    /** Each set is ascending. Groups that are in no MUS may be left out. The hard clauses must be satisfiable. */
    public static int[][] of(GroupedCnf formula, Run whole) {
        Conflicts conflicts = new Conflicts(Subquestions.onMuses(whole, formula));
        conflicts.collect();
        return conflicts.linkedGroups();
    }

    private void collect() {
        long budget = MENU_QUANTA * run.settings.quantum
                + MENU_WORK_PER_SIZE * run.cnf().size();
        search.drainWhile(() -> search.work() <= budget, batch -> muses.add(search.add(batch)));
        for (Part part : search.parts()) {
            if (!search.isComplete(part)) wholes.add(part.nodes());
        }
        run.end(State.COMPLETE);
    }

    /** The alternatives at the top are unrelated, while all that lies below a both node is linked. */
    private int[][] linkedGroups() {
        Derivations nodes = search.circuit.nodes();
        Links links = new Links(nodes.size());
        BitSet top = new BitSet();
        muses.forEach(top::set);
        for (int[] whole : wholes) {
            for (int node : whole) links.join(whole[0], node);
        }
        for (int node = nodes.size() - 1; node >= 0; node--) {
            run.meter.spend(6);
            boolean isInner = node >= nodes.leaves();
            if (top.get(node) && !(isInner && nodes.isEither(node))) links.join(node, node);
            if (!isInner) continue;
            for (int child : new int[] {nodes.first(node), nodes.second(node)}) {
                if (links.holds(node)) links.join(node, child);
                else if (top.get(node)) top.set(child);
            }
        }
        return links.classesBelow(nodes.leaves());
    }
}
