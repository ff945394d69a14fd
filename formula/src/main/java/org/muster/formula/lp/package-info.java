/** The reader of the CPLEX LP format. */
package org.muster.formula.lp;
