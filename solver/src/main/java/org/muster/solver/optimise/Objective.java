package org.muster.solver.optimise;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Solver;

/**
 * A sum of weighted literals, rewritten core by core (OLL: Andres, Kaufmann, Matheis and Schaub 2012). Of a core, one
 * literal at least is true. So its least weight moves from each of them into the constant, and is paid again for the
 * second true one, the third, and so on. No model's cost changes, and no weight ever grows.
 */
final class Objective {
    private final Solver solver;

    /** By literal, those of positive weight. */
    private final Int2ObjectLinkedOpenHashMap<Term> terms = new Int2ObjectLinkedOpenHashMap<>();

    /** Sums whose next term is held back, so that the next cores are disjoint and easy (Berg and Järvisalo 2017). */
    private final List<Sum> waiting = new ArrayList<>();

    private BigInteger constant = BigInteger.ZERO;

    private static final class Term {
        final @Nullable Sum source;
        long weight;

        Term(@Nullable Sum source, long weight) {
            this.source = source;
            this.weight = weight;
        }
    }

    /** The literals of a core. Only one count beyond those paid for is a term, as the higher ones imply it. */
    private static final class Sum {
        final Totalizer counter;
        final long weight;
        int paid = 1;

        Sum(Totalizer counter, long weight) {
            this.counter = counter;
            this.weight = weight;
        }
    }

    Objective(Solver solver) {
        this.solver = solver;
    }

    void add(int literal, long weight) {
        if (weight == 0) return;
        Term known = terms.get(literal);
        if (known == null) terms.put(literal, new Term(null, weight));
        else if (weight <= Long.MAX_VALUE - known.weight) known.weight += weight;
        else terms.put(copyOf(literal), new Term(null, weight));
    }

    private int copyOf(int literal) {
        int copy = positive(solver.addVariable());
        solver.addClause(not(literal), copy);
        solver.addClause(literal, not(copy));
        return copy;
    }

    /** What every model costs at least. */
    BigInteger constant() {
        return constant;
    }

    int size() {
        return terms.size();
    }

    /** 0 for a literal that is no term. */
    long weight(int literal) {
        Term term = terms.get(literal);
        return term == null ? 0 : term.weight;
    }

    /** The literals of this weight or more, oldest first. */
    IntArrayList from(long least) {
        IntArrayList literals = new IntArrayList();
        terms.int2ObjectEntrySet().fastForEach(entry -> {
            if (entry.getValue().weight >= least) literals.add(entry.getIntKey());
        });
        return literals;
    }

    /** Takes in that one of these terms, at least, is true. */
    void relax(int[] core) {
        long least = Long.MAX_VALUE;
        for (int literal : core) least = Math.min(least, weight(literal));
        constant = constant.add(BigInteger.valueOf(least));
        for (int literal : core) {
            Term term = terms.get(literal);
            term.weight -= least;
            if (term.weight > 0) continue;
            terms.remove(literal);
            if (term.source != null && ++term.source.paid < term.source.counter.size()) waiting.add(term.source);
        }
        if (core.length > 1) waiting.add(new Sum(new Totalizer(solver, core), least));
    }

    /** Settles the terms that the solver has fixed, all at once where each would take a call of its own. */
    void absorbFacts() {
        for (int literal : from(1)) {
            if (solver.trail().isFact(literal)) relax(new int[] {literal});
            else if (solver.trail().isFact(not(literal))) terms.remove(literal);
        }
    }

    /** Adds the terms that were held back, and returns them. */
    IntArrayList complete() {
        IntArrayList added = new IntArrayList();
        for (Sum sum : waiting) {
            added.add(sum.counter.atLeast(sum.paid + 1));
            terms.put(added.topInt(), new Term(sum, sum.weight));
        }
        waiting.clear();
        return added;
    }

    /** Makes a term false for good. */
    void forbid(int literal) {
        terms.remove(literal);
        solver.addClause(not(literal));
    }
}
