/** The reader of FeatureIDE's XML. It makes the rules that the same model has in UVL. */
package org.muster.formula.featureide;
