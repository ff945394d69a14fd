package org.muster.steps;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.reason.Interval;
import org.muster.reason.Unknown;

/** Narrower ranges for some unknowns, or a contradiction. The result of an operation may be one of its operands. */
final class Box {
    static final Box EVERYTHING = new Box(Map.of());
    static final Box NOTHING = new Box(Map.of());

    private final Map<Unknown, Interval> ranges;

    private Box(Map<Unknown, Interval> ranges) {
        this.ranges = ranges;
    }

    /** Where all of the ranges hold. */
    static Box of(Collection<Interval> all) {
        Map<Unknown, Interval> ranges = new LinkedHashMap<>();
        for (Interval range : all) {
            if (ranges.merge(range.unknown(), range, Interval::intersection).isEmpty()) return NOTHING;
        }
        return new Box(ranges);
    }

    /** Where all of the boxes hold. */
    static Box intersection(Collection<Box> boxes) {
        if (boxes.stream().anyMatch(Box::isEmpty)) return NOTHING;
        return of(boxes.stream().flatMap(box -> box.ranges().stream()).toList());
    }

    /** The smallest box around all of them. */
    static Box hull(Collection<Box> boxes) {
        return boxes.stream().filter(box -> !box.isEmpty()).reduce(Box::hull).orElse(NOTHING);
    }

    private Box hull(Box other) {
        Map<Unknown, Interval> both = new LinkedHashMap<>();
        for (Interval range : ranges()) {
            Interval second = other.get(range.unknown());
            if (second != null) both.put(range.unknown(), range.hull(second));
        }
        return new Box(both);
    }

    @SuppressWarnings("ReferenceEquality") // There is only one empty box.
    boolean isEmpty() {
        return this == NOTHING;
    }

    @Nullable
    Interval get(Unknown unknown) {
        return ranges.get(unknown);
    }

    Collection<Interval> ranges() {
        return ranges.values();
    }
}
