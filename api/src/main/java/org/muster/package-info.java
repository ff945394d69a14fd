/**
 * The API. Build or read a {@link org.muster.Formula}, and ask {@link org.muster.Muster} about it; for many questions
 * on one model, keep a {@link org.muster.PreparedModel}. Nothing below this package may use it.
 */
package org.muster;
