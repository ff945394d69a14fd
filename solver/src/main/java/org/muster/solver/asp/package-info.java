/**
 * Ground programs on the CDCL core: their completion and unfounded sets, and the walks over their models (all, minimal,
 * optimal, backbone). It may use the core, the optimiser and the minimality check, and knows nothing of the public API.
 */
package org.muster.solver.asp;
