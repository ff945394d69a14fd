package org.muster;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.muster.estimate.Estimator;
import org.muster.estimate.Share;
import org.muster.run.Run;

/** Puts the estimator's answers in the terms of the API. */
final class Estimates {
    private Estimates() {}

    static Result<Estimate> count(Run run) {
        return Result.of(run, new Estimate(new Estimator(run).count()));
    }

    static <G> Result<List<EstimatedBlame<G>>> blame(Formula<G> formula, Run run) {
        List<Share> shares = new Estimator(run).blame();
        return Result.of(
                run,
                IntStream.range(0, shares.size())
                        .filter(group -> shares.get(group).value() > 0)
                        .mapToObj(group -> new EstimatedBlame<>(
                                formula.groups().get(group),
                                shares.get(group).value(),
                                shares.get(group).error()))
                        .sorted(Comparator.comparingDouble(blame -> -blame.share()))
                        .toList());
    }
}
