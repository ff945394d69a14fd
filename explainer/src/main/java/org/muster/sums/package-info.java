/**
 * Finds a sum as a reason: inequalities that follow from the rules and, each times a small whole factor, add up to
 * something impossible. Every sum is checked in whole numbers before it is given.
 */
package org.muster.sums;
