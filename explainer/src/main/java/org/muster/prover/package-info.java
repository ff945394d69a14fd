/**
 * Decides whether some rules hold beside a large model, at a cost that follows what they change and not the size of the
 * model, and names the rules that a refutation uses. It knows rules only as clauses and sums.
 */
package org.muster.prover;
