package org.muster.cli.page;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Order;

/**
 * What a report is about.
 *
 * @param muster of the formula, with the options of the search
 * @param required the group that the conflicts must hold
 */
public record Inquiry(
        Formula<Integer> formula,
        Muster<Integer> muster,
        Optional<Integer> required,
        Order order,
        Supplier<Duration> timeLeft) {
    Duration partOfTimeLeft(int parts) {
        return timeLeft.get().dividedBy(parts);
    }

    /** For the conflicts in question, with one of so many parts of the time that is left. */
    Muster<Integer> conflicts(int parts) {
        return required.map(muster::containing).orElse(muster).timeout(partOfTimeLeft(parts));
    }
}
