package org.muster.engine.diagram;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.family.MusDiagram;

/** Runs several eliminations side by side. After each round the slower half drops out, and the rounds grow. */
final class Knockout implements Construction {
    private final List<BucketElimination> field;
    private long roundBudget;
    private int next;

    Knockout(List<BucketElimination> field, long firstBudget) {
        this.field = field;
        roundBudget = firstBudget;
    }

    @Override
    public @Nullable MusDiagram advance(long budget) {
        if (field.size() == 1) return field.get(0).advance(budget);
        if (next < field.size()) return field.get(next++).advance(roundBudget);
        field.sort(Comparator.comparingInt(contestant -> -contestant.progress()));
        List<BucketElimination> losers = field.subList(field.size() / 2, field.size());
        losers.forEach(Construction::close);
        losers.clear();
        roundBudget *= 3;
        next = 0;
        return null;
    }

    @Override
    public void close() {
        field.forEach(Construction::close);
    }
}
