/** What a feature model means, in whichever format: its features and attributes, and the rules of its tree in UVL's words. */
package org.muster.formula.features;
