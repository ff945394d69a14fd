/** Clauses in groups: as the user gave them, and in the dense form that every algorithm takes. Uses only the solver. */
package org.muster.formula;
