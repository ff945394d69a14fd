/** The reader of CNF, GCNF, WCNF and KNF. It makes rules, and knows no other format. */
package org.muster.formula.dimacs;
