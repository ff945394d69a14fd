package org.muster.formula.kernel;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Applies three rules that keep the MUSes one to one, to a fixpoint:
 *
 * <ul>
 *   <li>A clause that pure literals satisfy goes, whoever owns it.
 *   <li>Equal clauses merge into one that stands for either.
 *   <li>If l occurs in c alone, a MUS holds c exactly when it holds some d with not l. So c and each d become their
 *       resolvent, which stands for both. With several d, c must have weight 1, as they must all use the same c.
 * </ul>
 *
 * The last two apply only to lone clauses: those that are no sum, and a soft group by themselves.
 */
public final class Reducer {
    private static final int NOT_LONE = -1;

    private final GroupedCnf formula;
    private final Derivations derivations;
    private final boolean sharing;
    private final boolean merging;
    private final Meter meter;
    /** The formula's clauses, then the resolvents. */
    private final List<int[]> clauses = new ArrayList<>();
    /** By clause: its derivation. */
    private final IntArrayList nodes = new IntArrayList();

    private final BitSet removed = new BitSet();
    /** The pure literals that have been made true. */
    private final BitSet satisfied = new BitSet();

    private final Lacking lacking;
    private final Object2IntOpenCustomHashMap<int[]> lone = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
    /** By literal; removed clauses linger here, but not in the counts. */
    private final IntArrayList[] occurrences;

    private final int[] counts;
    private final IntArrayFIFOQueue touched = new IntArrayFIFOQueue();
    private final boolean[] queued;

    private Reducer(Part part, Derivations derivations, boolean sharing, boolean merging, Meter meter) {
        this.merging = merging;
        this.sharing = sharing;
        formula = part.formula();
        lacking = new Lacking(formula);
        this.derivations = derivations;
        this.meter = meter;
        occurrences = new IntArrayList[2 * formula.variables()];
        Arrays.setAll(occurrences, literal -> new IntArrayList(2));
        counts = new int[occurrences.length];
        queued = new boolean[formula.variables()];
        lone.defaultReturnValue(-1);
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            int owner = formula.owner(clause);
            boolean isLone = owner != GroupedCnf.HARD && formula.clauseCount(owner) == 1 && formula.sum(clause) == null;
            add(formula.clauses()[clause], isLone ? part.nodes()[owner] : NOT_LONE);
        }
    }

    static Part reduce(Part part, Derivations derivations, boolean sharing, Meter meter) {
        return new Reducer(part, derivations, sharing, true, meter).run(part.nodes());
    }

    /** Leaves equal clauses apart, so that each group that remains stands for just one set. */
    public static Part withoutMerging(Part part, Derivations derivations, boolean sharing, Meter meter) {
        return new Reducer(part, derivations, sharing, false, meter).run(part.nodes());
    }

    private Part run(int[] groupNodes) {
        long end = meter.after(FormulaTuning.RESOLUTION_WORK_PER_SIZE * formula.size());
        while (!touched.isEmpty()) {
            int variable = touched.dequeueInt();
            queued[variable] = false;
            simplify(Literals.positive(variable), !meter.reached(end));
            simplify(Literals.negative(variable), !meter.reached(end));
        }
        return remainder(groupNodes);
    }

    private void add(int[] literals, int node) {
        meter.spend(10 + 4L * literals.length);
        int clause = clauses.size();
        clauses.add(literals);
        nodes.add(node);
        int twin = node == NOT_LONE || !merging ? -1 : lone.putIfAbsent(literals, clause);
        if (twin >= 0) {
            nodes.set(twin, derivations.either(nodes.getInt(twin), node));
            removed.set(clause);
            return;
        }
        for (int literal : literals) {
            occurrences[literal].add(clause);
            counts[literal]++;
            touch(literal);
        }
    }

    private void remove(int clause) {
        meter.spend(10 + 2L * clauses.get(clause).length);
        removed.set(clause);
        if (merging && nodes.getInt(clause) != NOT_LONE) lone.removeInt(clauses.get(clause));
        for (int literal : clauses.get(clause)) {
            counts[literal]--;
            touch(literal);
        }
    }

    private void touch(int literal) {
        int variable = Literals.variable(literal);
        if (!queued[variable]) touched.enqueue(variable);
        queued[variable] = true;
    }

    private void simplify(int literal, boolean mayResolve) {
        if (counts[literal] == 0) {
            satisfy(not(literal));
        } else if (counts[literal] == 1 && counts[not(literal)] > 0 && mayResolve) {
            resolve(holders(literal)[0], literal);
        }
    }

    private void satisfy(int pure) {
        if (satisfied.get(pure)) return;
        satisfied.set(pure);
        for (int clause : holders(pure)) {
            if (nodes.getInt(clause) != NOT_LONE || lacking.take(clause, pure)) remove(clause);
        }
    }

    private void resolve(int sole, int literal) {
        int node = nodes.getInt(sole);
        if (node == NOT_LONE || (counts[not(literal)] > 1 && !(sharing && derivations.isUnique(node)))) return;
        int[] partners = holders(not(literal));
        for (int partner : partners) {
            if (nodes.getInt(partner) == NOT_LONE) return;
        }
        int[] rest = SortedInts.without(clauses.get(sole), literal);
        remove(sole);
        for (int partner : partners) remove(partner);
        for (int partner : partners) {
            int[] resolvent = SortedInts.union(rest, SortedInts.without(clauses.get(partner), not(literal)));
            if (!Literals.isTautology(resolvent)) add(resolvent, derivations.both(node, nodes.getInt(partner)));
        }
    }

    private int[] holders(int literal) {
        meter.spend(1 + occurrences[literal].size());
        if (occurrences[literal].size() > counts[literal]) occurrences[literal].removeIf(removed::get);
        return occurrences[literal].toIntArray();
    }

    private Part remainder(int[] groupNodes) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        IntArrayList kept = new IntArrayList();
        for (int clause = removed.nextClearBit(0); clause < clauses.size(); clause = removed.nextClearBit(clause + 1)) {
            int node = nodes.getInt(clause);
            if (node == NOT_LONE && formula.owner(clause) == GroupedCnf.HARD) {
                builder.add(GroupedCnf.HARD, formula, clause);
                continue;
            }
            if (node == NOT_LONE) node = groupNodes[formula.owner(clause)];
            if (kept.isEmpty() || kept.topInt() != node) kept.add(node);
            if (nodes.getInt(clause) == NOT_LONE) builder.add(kept.size() - 1, formula, clause);
            else builder.add(kept.size() - 1, clauses.get(clause));
        }
        return new Part(builder.build(kept.size()), kept.toIntArray());
    }
}
