/**
 * Evidence that a set of groups is a MUS: checked for {@code verify}, or written as a certificate.
 *
 * <p>Our own searches only propose. What is trusted besides Sat4j is {@link org.muster.proof.ModelCheck} for models,
 * and {@link org.muster.proof.LinearRules}, {@link org.muster.proof.SumCheck} and the cases of {@link
 * org.muster.proof.CaseSums} for refutations. These work on the rules' own terms, in exact arithmetic.
 */
@NullMarked
package org.muster.proof;

import org.jspecify.annotations.NullMarked;
