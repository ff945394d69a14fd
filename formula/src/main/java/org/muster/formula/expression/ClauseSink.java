package org.muster.formula.expression;

import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Takes the clauses of an encoding, as signed numbers. */
public interface ClauseSink {
    /** The number of a variable that nothing uses yet. */
    int helper();

    /** The sink may keep the array. A literal may occur twice, or with both signs. */
    void add(int[] literals);

    static ClauseSink of(IntSupplier helpers, Consumer<int[]> clauses) {
        return new ClauseSink() {
            @Override
            public int helper() {
                return helpers.getAsInt();
            }

            @Override
            public void add(int[] literals) {
                clauses.accept(literals);
            }
        };
    }
}
