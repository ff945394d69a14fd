/**
 * The incremental CDCL core: {@link org.muster.solver.cdcl.Solver}, and one class for each of its techniques. It may
 * touch {@code work} alone.
 */
package org.muster.solver.cdcl;
