package org.muster.formula.kernel;

import org.muster.formula.GroupedCnf;

/**
 * One independent component of a kernel.
 *
 * @param nodes by group of this formula, its node in the kernel's {@link Derivations}
 */
public record Part(GroupedCnf formula, int[] nodes) {}
