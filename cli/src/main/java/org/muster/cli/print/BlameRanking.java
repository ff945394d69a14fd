package org.muster.cli.print;

import java.util.ArrayList;
import java.util.List;
import org.muster.Blame;
import org.muster.EstimatedBlame;
import org.muster.Formula;
import org.muster.Sentence;

/** Rules by their share of the conflicts, as bars for a person. Like rules that show the same figure have one bar. */
public final class BlameRanking {
    private final List<Rank> ranks = new ArrayList<>();

    private record Rank(double share, String figure, List<Integer> ids) {
        Bar bar(Sentence<Integer> rules) {
            return new Bar(share, figure, rules);
        }
    }

    /** The share is from 0 to 1. */
    public record Bar(double share, String figure, Sentence<Integer> rules) {}

    private BlameRanking() {}

    public static BlameRanking ofCounts(List<Blame<Integer>> blame) {
        BlameRanking ranking = new BlameRanking();
        for (Blame<Integer> each : blame) ranking.add(each.group(), each.share(), Phrases.percent(each.share()));
        return ranking;
    }

    public static BlameRanking ofEstimates(List<EstimatedBlame<Integer>> blame) {
        BlameRanking ranking = new BlameRanking();
        for (EstimatedBlame<Integer> each : blame)
            ranking.add(each.group(), each.share(), Phrases.percent(each.share(), each.error()));
        return ranking;
    }

    private void add(int id, double share, String figure) {
        if (ranks.isEmpty() || !ranks.get(ranks.size() - 1).figure().equals(figure))
            ranks.add(new Rank(share, figure, new ArrayList<>()));
        ranks.get(ranks.size() - 1).ids().add(id);
    }

    public List<Bar> top(int most, Formula<Integer> formula) {
        return ranks.stream()
                .flatMap(rank -> Sentence.of(formula, rank.ids()).stream().map(rank::bar))
                .limit(most)
                .toList();
    }

    /** Without folding. */
    public List<Bar> all(Formula<Integer> formula) {
        return ranks.stream()
                .flatMap(rank -> rank.ids().stream().map(id -> rank.bar(Sentences.ofRule(id, formula))))
                .toList();
    }

    public int rulesBeyond(List<Bar> shown) {
        return ranks.stream().mapToInt(rank -> rank.ids().size()).sum()
                - shown.stream()
                        .mapToInt(bar -> Sentences.idsOf(bar.rules()).size())
                        .sum();
    }
}
