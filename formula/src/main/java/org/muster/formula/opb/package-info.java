/** The reader of linear pseudo-Boolean constraints. It makes rules, and tells its files from those of lp_solve. */
package org.muster.formula.opb;
