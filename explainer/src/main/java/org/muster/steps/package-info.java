/**
 * Turns a few rules that contradict each other into reasoning that a person can follow: one rule to a step, over the
 * user's variables alone. It takes the rules as the prover's clauses, and knows no names or texts.
 */
package org.muster.steps;
