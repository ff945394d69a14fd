package org.muster.solver.cdcl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntUnaryOperator;

/** Writes a proof as text DRAT. A failed write is thrown as an {@link UncheckedIOException}. */
public final class DratWriter implements ProofLog {
    private final Appendable out;
    private final IntUnaryOperator numbers;
    private final StringBuilder line = new StringBuilder();

    /** Variable {@code v} is written as {@code v + 1}. */
    public DratWriter(Appendable out) {
        this(out, variable -> variable + 1);
    }

    /** Takes the positive number under which each variable is written. */
    public DratWriter(Appendable out, IntUnaryOperator numbers) {
        this.out = out;
        this.numbers = numbers;
    }

    @Override
    public void derive(int[] literals, int from, int to) {
        write("", literals, from, to);
    }

    @Override
    public void delete(int[] literals, int from, int to) {
        write("d ", literals, from, to);
    }

    private void write(String prefix, int[] literals, int from, int to) {
        line.setLength(0);
        line.append(prefix);
        for (int i = from; i < to; i++) {
            int number = numbers.applyAsInt(Literals.variable(literals[i]));
            line.append(Literals.isPositive(literals[i]) ? number : -number).append(' ');
        }
        try {
            out.append(line.append("0\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
