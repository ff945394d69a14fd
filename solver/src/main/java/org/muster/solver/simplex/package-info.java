/** The linear relaxation of inequalities: a sparse dual simplex in floating point, and exact Farkas factors from it. */
package org.muster.solver.simplex;
