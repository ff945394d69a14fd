/** Families of sets as decision diagrams, and the operations on them. It knows no engine and no question. */
package org.muster.family;
