package org.muster.schedule;

import org.muster.family.Family;
import org.muster.formula.kernel.Part;

/** MUSes of one part of a kernel. No other batch of the search has any of them. */
public record Batch(Part part, Family family) {}
