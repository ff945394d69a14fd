package org.muster;

import java.util.List;

/**
 * A dead or false-optional feature that other findings go away with.
 *
 * @param groups a minimal set of groups without which the finding is gone; mostly one constraint
 * @param derived the other findings that are gone then too, in the order of the audit; it may be empty
 * @param <G> the type of the groups
 */
public record Cause<G>(Finding<G> finding, List<G> groups, List<Finding<G>> derived) {}
