package org.muster.formula.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The objects under which the user knows rules, immutable. A rule that was hard from the start has none. */
public final class GroupKeys<G> {
    private final List<G> first;
    private final ToIntFunction<G> rulesOfFirst;
    private final Map<Integer, G> wishes;
    private final Map<G, Integer> rulesOfWishes;

    private GroupKeys(
            List<G> first, ToIntFunction<G> rulesOfFirst, Map<Integer, G> wishes, Map<G, Integer> rulesOfWishes) {
        this.first = first;
        this.rulesOfFirst = rulesOfFirst;
        this.wishes = wishes;
        this.rulesOfWishes = rulesOfWishes;
    }

    /** The ids of the first rules, ascending. */
    public static GroupKeys<Integer> ofIds(int[] ids) {
        return new GroupKeys<>(
                IntArrayList.wrap(ids), id -> Arrays.binarySearch(ids, id), new HashMap<>(), new HashMap<>());
    }

    /** The map gives its keys in the order of their rules, from 0. */
    static <G> GroupKeys<G> of(Map<G, Integer> rules) {
        Map<G, Integer> copy = new HashMap<>(rules);
        return new GroupKeys<>(
                List.copyOf(rules.keySet()), key -> copy.getOrDefault(key, -1), new HashMap<>(), new HashMap<>());
    }

    /** With these for the rules from a given one on. */
    public GroupKeys<G> with(List<G> added, int firstRule) {
        GroupKeys<G> more = new GroupKeys<>(first, rulesOfFirst, new HashMap<>(wishes), new HashMap<>(rulesOfWishes));
        int rule = firstRule;
        for (G key : added) {
            if (more.rule(key) >= 0) throw new IllegalArgumentException("the formula already has a group " + key);
            more.wishes.put(rule, key);
            more.rulesOfWishes.put(key, rule++);
        }
        return more;
    }

    /** Negative if there is none. */
    public int rule(G key) {
        int rule = rulesOfFirst.applyAsInt(key);
        return rule >= 0 ? rule : rulesOfWishes.getOrDefault(key, -1);
    }

    public Optional<G> key(int rule) {
        return Optional.ofNullable(find(rule));
    }

    private @Nullable G find(int rule) {
        return rule < first.size() ? first.get(rule) : wishes.get(rule);
    }

    /** Those of the soft rules, as a view. */
    public List<G> ofGroups(RuleSet rules) {
        final class View extends AbstractList<G> implements RandomAccess {
            @Override
            public G get(int group) {
                return Objects.requireNonNull(find(rules.rule(group)));
            }

            @Override
            public int size() {
                return rules.groups();
            }
        }
        return new View();
    }
}
