package org.muster;

import java.util.List;
import java.util.Optional;

/**
 * Why an expression follows from a model, or how it can fail. Neither is present if the question was cut short.
 *
 * @param reason present if the expression follows; the status is then {@link Status#COMPLETE}
 * @param counterExample the true names of a model in which it fails, then its whole numbers as in {@code vans=1};
 *     the status is then {@link Status#SATISFIABLE}
 * @param <G> the type of the groups
 */
public record Why<G>(Optional<Explanation<G>> reason, Optional<List<String>> counterExample) {}
