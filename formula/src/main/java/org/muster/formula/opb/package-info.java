/** The reader of linear pseudo-Boolean constraints. It makes rules, and knows no other format. */
package org.muster.formula.opb;
