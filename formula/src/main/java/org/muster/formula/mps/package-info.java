/** The reader of MPS, fixed and free. */
package org.muster.formula.mps;
