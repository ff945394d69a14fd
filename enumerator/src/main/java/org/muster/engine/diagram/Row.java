package org.muster.engine.diagram;

import static org.muster.solver.cdcl.Literals.not;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;

/**
 * A row of {@link Items}, ready for a {@link Sweep}. A variable has one of the bits of {@link PrimeImplicates} from its
 * first item to its last.
 *
 * @param groups in their order
 */
record Row(Place[] places, int[] groups) {
    /** @param forgotten the literals whose negation no later item has */
    record Place(long[] clauses, boolean isOptional, long forgotten) {}

    /** Null if more variables are open at once than there are bits. */
    static @Nullable Row of(Items items, int[] row) {
        int[] last = lastPlaces(items, row);
        long[] bits = new long[last.length];
        long taken = 0;
        Place[] places = new Place[row.length];
        for (int place = 0; place < row.length; place++) {
            long forgotten = 0;
            for (int literal : items.literals(row[place])) {
                if (bits[literal] == 0) {
                    if (taken == -1) return null;
                    bits[literal] = Long.lowestOneBit(~taken);
                    bits[not(literal)] = PrimeImplicates.negated(bits[literal]);
                    taken |= bits[literal] | bits[not(literal)];
                }
                if (last[literal] == place) forgotten |= bits[not(literal)];
                if (last[not(literal)] <= place) forgotten |= bits[literal];
            }
            // A variable ends when both of its literals are forgotten.
            taken &= ~(forgotten & PrimeImplicates.negated(forgotten));
            long[] clauses = items.clauses(row[place]).stream()
                    .mapToLong(clause ->
                            Arrays.stream(clause).mapToLong(each -> bits[each]).sum())
                    .toArray();
            places[place] = new Place(clauses, items.owner(row[place]) != GroupedCnf.HARD, forgotten);
        }
        return new Row(places, items.groups(row));
    }

    /** By literal, the place of its last item, or -1. */
    private static int[] lastPlaces(Items items, int[] row) {
        int[] last = new int[2 * items.formula().variables()];
        Arrays.fill(last, -1);
        for (int place = 0; place < row.length; place++) {
            for (int literal : items.literals(row[place])) last[literal] = place;
        }
        return last;
    }
}
