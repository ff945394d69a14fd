/**
 * What steps, sums and their wording share: rules as they were written, the user's own variables with their ranges, and
 * inequalities over these. A whole number is one variable here, and its bits never show.
 */
package org.muster.reason;
