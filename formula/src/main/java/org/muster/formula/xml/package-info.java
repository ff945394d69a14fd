/** As much of XML as the readers need, since a minimal JVM has no {@code java.xml}. Knows no format. */
package org.muster.formula.xml;
