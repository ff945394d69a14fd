/** Tells the formats apart, and hands a file to its reader. */
package org.muster.formula.read;
