/**
 * Turns a few rules that contradict each other into reasoning that a person can follow: one rule to a step, in values
 * and bounds of the user's own variables.
 */
package org.muster.steps;
