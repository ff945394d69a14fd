/** Tells the formats apart, hands a file to its reader, and names a format that has none. */
package org.muster.formula.read;
