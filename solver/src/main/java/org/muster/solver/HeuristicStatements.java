package org.muster.solver;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import org.muster.solver.work.SortedInts;

/**
 * Tells from {@code #heuristic} statements which atoms clasp's {@code --enum-mode=domRec} minimises: those of a positive
 * level, unless their sign is positive. {@code true} and {@code false} set both. For each of the two, the statement of
 * the highest priority counts, and of those the last.
 */
final class HeuristicStatements {
    static final int LAST_MODIFIER = 5;

    private static final int LEVEL = 0;
    private static final int SIGN = 1;
    private static final int TRUE = 4;
    private static final int FALSE = 5;

    private record Setting(int value, int priority) {}

    private final Int2ObjectOpenHashMap<Setting> levels = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectOpenHashMap<Setting> signs = new Int2ObjectOpenHashMap<>();
    private final BitSet conditional = new BitSet();

    void add(int modifier, int atom, int bias, int priority, boolean hasCondition) {
        boolean setsBoth = modifier == TRUE || modifier == FALSE;
        if (!setsBoth && modifier != LEVEL && modifier != SIGN) return;
        if (hasCondition) {
            conditional.set(atom);
            return;
        }
        if (modifier != SIGN) set(levels, atom, new Setting(bias, priority));
        if (modifier != LEVEL)
            set(signs, atom, new Setting(modifier == SIGN ? bias : modifier == TRUE ? 1 : -1, priority));
    }

    private static void set(Int2ObjectOpenHashMap<Setting> settings, int atom, Setting next) {
        settings.merge(atom, next, (old, later) -> later.priority() >= old.priority() ? later : old);
    }

    /** Ascending. */
    int[] minimised() {
        return SortedInts.of(raised(false));
    }

    /** The atoms that clasp maximises, or whose level or sign depends on a condition. */
    int unfollowed() {
        BitSet atoms = (BitSet) conditional.clone();
        for (int atom : raised(true)) atoms.set(atom);
        return atoms.cardinality();
    }

    private int[] raised(boolean withPositiveSign) {
        return Arrays.stream(levels.keySet().toIntArray())
                .filter(atom -> isPositive(levels, atom) && isPositive(signs, atom) == withPositiveSign)
                .toArray();
    }

    private static boolean isPositive(Int2ObjectOpenHashMap<Setting> settings, int atom) {
        Setting setting = settings.get(atom);
        return setting != null && setting.value() > 0;
    }
}
