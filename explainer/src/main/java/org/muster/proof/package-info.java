/**
 * Evidence that a set of groups is a MUS: checked for {@code verify}, or written as a certificate.
 *
 * <p>Our own searches only propose. What is trusted besides Sat4j is {@code ModelCheck} for models, and {@code
 * LinearRules}, {@code SumCheck} and the order of cases in {@code CaseSums} for refutations. These work on the rules' own
 * terms, in exact arithmetic.
 */
@NullMarked
package org.muster.proof;

import org.jspecify.annotations.NullMarked;
