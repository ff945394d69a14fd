/**
 * Diagrams and derivations joined into one DAG of either and both nodes, and what one pass or search over it gives. It
 * knows no solver and no run.
 */
package org.muster.query.circuit;
