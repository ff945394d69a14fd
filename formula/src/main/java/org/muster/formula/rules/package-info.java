/**
 * A formula as its user wrote it: rules that keep their text and place whether soft or hard, over named variables.
 * Readers and the builder make these, and the engines get their clauses from here.
 */
package org.muster.formula.rules;
