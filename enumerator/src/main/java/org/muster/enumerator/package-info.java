/** The tuned numbers of the engines and the questions. It uses nothing. */
package org.muster.enumerator;
