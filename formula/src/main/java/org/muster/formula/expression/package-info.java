/** Boolean expressions with sums: their tree, their text and their clauses. Knows nothing of rules or files. */
package org.muster.formula.expression;
