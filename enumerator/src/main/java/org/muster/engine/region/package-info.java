/** Regions: sets of groups grown together with all their MCSes. May use seeds and hitting-set diagrams. */
package org.muster.engine.region;
