/**
 * The one way to ask whether a set of groups can hold, and what is built on it: cores, MUSes and correction sets.
 * {@code FormulaSolver} loads a formula into a solver, and {@code GrowingSolver} one that comes piece by piece.
 * {@code Deletion} and {@code Satisfiability} are shortcuts
 * for plain clauses. It may touch {@code formula} and the solver.
 */
package org.muster.formula.subsets;
