package org.muster;

/**
 * One group's estimated part in the conflicts.
 *
 * @param share the fraction of all MUSes that hold the group, from 0 to 1
 * @param error half the width of a 95% interval around the share, which is statistical and not proven; 0 if all MUSes
 *     were counted
 * @param <G> the type of the groups
 */
public record EstimatedBlame<G>(G group, double share, double error) {}
