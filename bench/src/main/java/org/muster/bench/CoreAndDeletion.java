package org.muster.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The loop that a user would put around another solver to get a MUS. It tries to delete twice as many rows after each
 * success and half as many after each failure, which serves solvers with cores and without.
 */
final class CoreAndDeletion {
    private CoreAndDeletion() {}

    /**
     * Prints the line of {@code one}, or nothing if the rows can hold.
     *
     * @param core gives some of its ids that cannot hold, or nothing if all can
     */
    static void print(List<Integer> ids, Function<List<Integer>, Optional<List<Integer>>> core) {
        core.apply(ids)
                .ifPresent(first -> System.out.println(shrink(first, core).stream()
                        .sorted()
                        .map(id -> " " + id)
                        .collect(Collectors.joining("", "U", ""))));
    }

    static List<Integer> shrink(List<Integer> first, Function<List<Integer>, Optional<List<Integer>>> core) {
        List<Integer> set = new ArrayList<>(first);
        for (int needed = 0, step = 1; needed < set.size(); ) {
            step = Math.min(step, set.size() - needed);
            Optional<List<Integer>> smaller = core.apply(List.copyOf(set.subList(0, set.size() - step)));
            if (smaller.isPresent()) {
                set.retainAll(new HashSet<>(smaller.get()));
                step *= 2;
            } else if (step > 1) {
                step /= 2;
            } else {
                set.add(needed++, set.remove(set.size() - 1));
            }
        }
        return set;
    }
}
