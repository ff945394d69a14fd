package org.muster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.Statement;
import org.muster.solver.work.SortedInts;

/** A model and the wishes on it at one moment. Immutable. The wishes are numbered on from its groups and its rules. */
record Wishes<G>(Formula<G> model, List<Wish<G>> list) {
    record Wish<G>(G group, Statement statement) {}

    List<Term> terms() {
        List<Term> terms = new ArrayList<>(list.size());
        for (Wish<G> wish : list) terms.add(wish.statement().term());
        return terms;
    }

    Wish<G> ofRule(int rule) {
        return list.get(rule - model.rules().size());
    }

    List<G> groupsAt(int[] positions) {
        List<G> inModel = model.groups();
        return Arrays.stream(positions)
                .mapToObj(at -> at < inModel.size()
                        ? inModel.get(at)
                        : list.get(at - inModel.size()).group())
                .toList();
    }

    /** Ascending. */
    int[] positionsOf(Collection<? extends G> groups) {
        return SortedInts.of(groups.stream().mapToInt(this::positionOf).toArray());
    }

    private int positionOf(G group) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i).group().equals(group)) return model.groups().size() + i;
        }
        return model.positionOf(group);
    }

    Formula<G> formula() {
        return model.withWishes(
                list.stream().map(Wish::group).toList(),
                list.stream().map(Wish::statement).toList());
    }
}
