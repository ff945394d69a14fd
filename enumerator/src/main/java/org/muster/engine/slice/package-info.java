/** Diagrams of slices, the narrow subsets of a part that is too wide for one. May use the diagram engine. */
package org.muster.engine.slice;
