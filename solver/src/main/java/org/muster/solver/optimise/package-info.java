/** Core-guided minimisation of a weighted sum of literals. It works on a caller's solver, and knows nothing but that. */
package org.muster.solver.optimise;
