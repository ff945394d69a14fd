/**
 * The reader of UVL. Text becomes {@code UvlLine}s and these a {@code UvlFile}, one for each file; {@code UvlReader} joins
 * the files into one tree of {@code Features} and makes the rules. It opens files only through its caller.
 */
package org.muster.formula.uvl;
