/** Puts rules, steps and sums into plain words, cuts what is long, and folds what is alike into one line. */
package org.muster.words;
