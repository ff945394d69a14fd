/**
 * Reduces a formula to independent parts with the same MUSes, and maps those back. May ask SAT questions of subsets, and
 * knows no engine.
 */
package org.muster.formula.kernel;
