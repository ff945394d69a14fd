/**
 * The questions on a model that is set up once: conflicts with wishes, what they force, and solutions. It turns
 * a rule set into the prover's clauses, and answers in the numbers of rules, groups and variables.
 */
package org.muster.prepared;
