/**
 * Simplifies a set of clauses, keeping the assignments of its frozen variables that extend to a model. Each technique
 * works on the one {@code Clauses}. It may touch {@code cdcl}, for literals, and {@code work}.
 */
package org.muster.solver.simplify;
