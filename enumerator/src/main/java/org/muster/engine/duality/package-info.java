/** Duality: all MCSes of a part, then their minimal hitting sets. May use hitting-set diagrams. */
package org.muster.engine.duality;
