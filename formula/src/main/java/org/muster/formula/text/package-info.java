/** Lines of text for the readers, however the file was saved. Knows no format. */
package org.muster.formula.text;
