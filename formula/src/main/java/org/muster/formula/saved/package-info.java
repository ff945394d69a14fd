/** The reader of saved configurations, as FeatureIDE, flamapy and Kconfig write them. It makes wishes on a model. */
package org.muster.formula.saved;
