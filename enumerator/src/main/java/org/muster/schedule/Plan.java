package org.muster.schedule;

import java.util.List;
import java.util.Set;
import org.muster.family.NodeAllowance;

/**
 * How to search the parts of a kernel.
 *
 * @param engines those that share the effort
 * @param sat4jChecks whether Sat4j alone decides the minimality checks of the ASP engine
 * @param counting whether only the end of the search matters, and not its first results
 * @param quantum the work that an engine gets at a time; all other budgets of the engines scale with it
 */
public record Plan(
        List<EngineType> engines,
        Set<Integer> heuristics,
        boolean sat4jChecks,
        boolean counting,
        long seed,
        long quantum,
        NodeAllowance nodes) {}
