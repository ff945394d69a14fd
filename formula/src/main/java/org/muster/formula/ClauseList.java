package org.muster.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.muster.solver.work.Meter;

/** Clauses as the user gave them, in order: signed numbers, each clause with its group or {@link GroupedCnf#HARD}. */
public final class ClauseList {
    private final IntArrayList literals = new IntArrayList();
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList owners = new IntArrayList();

    /** Extends the clause that the next {@link #endClause} will end. */
    public void addLiteral(int literal) {
        literals.add(literal);
    }

    public void endClause(int owner) {
        starts.add(literals.size());
        owners.add(owner);
    }

    public int size() {
        return owners.size();
    }

    public int literalCount() {
        return literals.size();
    }

    public int owner(int clause) {
        return owners.getInt(clause);
    }

    /** A copy. */
    public int[] literals(int clause) {
        return Arrays.copyOfRange(literals.elements(), starts.getInt(clause), starts.getInt(clause + 1));
    }

    public void addVariablesTo(IntSet variables) {
        for (int i = 0; i < literals.size(); i++) variables.add(Math.abs(literals.getInt(i)));
    }

    public void renumberGroups(IntUnaryOperator numbers) {
        for (int clause = 0; clause < size(); clause++) {
            if (owner(clause) != GroupedCnf.HARD) owners.set(clause, numbers.applyAsInt(owner(clause)));
        }
    }

    public ClauseList copy() {
        ClauseList copy = new ClauseList();
        copy.literals.addAll(literals);
        copy.starts.addAll(starts.subList(1, starts.size()));
        copy.owners.addAll(owners);
        return copy;
    }

    public GroupedCnf.Builder normalised(Meter meter) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int clause = 0; clause < size(); clause++) builder.addDimacs(owner(clause), literals(clause));
        return builder;
    }
}
