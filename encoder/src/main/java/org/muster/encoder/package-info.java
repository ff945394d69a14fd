/** The paper alone: the saturation program of a formula, its five heuristics and its export. It solves no program. */
package org.muster.encoder;
