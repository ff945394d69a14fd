/** The tuned numbers of prepared models, steps and the audit. */
package org.muster.tuning;
