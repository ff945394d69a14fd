package org.muster.formula.expression;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.solver.work.Meter;

/**
 * A monotone circuit whose one kind of gate is {@code a & (b | c)}: that is an and, an or, and the node of a monotone
 * decision diagram. A wire is a constant, an input or a gate, and comes after those that it reads.
 */
final class Circuit {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private static final int MOST_WIRES = Integer.MAX_VALUE / 4;

    private final Meter meter;
    /** By wire: its literal, or 0 for a gate that nothing needs yet. */
    private final IntArrayList literals = IntArrayList.of(0, 0);
    /** Three for each wire. The first is FALSE unless it is a gate. */
    private final IntArrayList operands = new IntArrayList(new int[6]);

    private int output;

    Circuit(Meter meter) {
        this.meter = meter;
    }

    int input(int literal) {
        return wire(literal, FALSE, FALSE, FALSE);
    }

    int and(int a, int b) {
        return gate(a, b, FALSE);
    }

    int or(int b, int c) {
        return gate(TRUE, b, c);
    }

    int gate(int a, int b, int c) {
        meter.spend(4);
        if (a == FALSE || (b == FALSE && c == FALSE)) return FALSE;
        if (b == TRUE || c == TRUE || a == b || a == c) return a;
        if (a == TRUE && (b == FALSE || c == FALSE)) return Math.max(b, c);
        return wire(0, a, b, c);
    }

    private int wire(int literal, int a, int b, int c) {
        if (literals.size() == MOST_WIRES) throw new OutOfMemoryError("the encoding of a sum outgrows an array");
        literals.add(literal);
        operands.add(a);
        operands.add(b);
        operands.add(c);
        return literals.size() - 1;
    }

    /** The output must be no constant. */
    Circuit endingIn(int wire) {
        output = wire;
        return this;
    }

    /** Each gate that the output reads implies its definition. Being monotone, it needs no converse. */
    void require(Guard guard, ClauseSink sink) {
        if (!isGate(output)) {
            sink.add(guard.clause(literals.getInt(output)));
            return;
        }
        define(output, guard, sink);
        for (int wire = output - 1; wire > TRUE; wire--) {
            meter.spend(4);
            if (isGate(wire) && literals.getInt(wire) != 0) define(wire, Guard.NONE.or(-literals.getInt(wire)), sink);
        }
    }

    private boolean isGate(int wire) {
        return operands.getInt(3 * wire) != FALSE;
    }

    private void define(int gate, Guard guard, ClauseSink sink) {
        int a = operands.getInt(3 * gate);
        int b = operands.getInt(3 * gate + 1);
        int c = operands.getInt(3 * gate + 2);
        if (a != TRUE) sink.add(guard.clause(literal(a, sink)));
        if (b == FALSE || c == FALSE) sink.add(guard.clause(literal(Math.max(b, c), sink)));
        else sink.add(guard.clause(literal(b, sink), literal(c, sink)));
    }

    private int literal(int wire, ClauseSink sink) {
        if (literals.getInt(wire) == 0) literals.set(wire, sink.helper());
        return literals.getInt(wire);
    }
}
