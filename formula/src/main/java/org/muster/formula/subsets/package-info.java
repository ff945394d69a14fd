/**
 * SAT questions on sets of groups: is one satisfiable, which MUS does it hold, which are the correction sets. It may
 * touch {@code formula} and the solver.
 */
package org.muster.formula.subsets;
