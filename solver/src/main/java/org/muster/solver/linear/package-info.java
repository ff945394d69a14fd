/** Linear inequalities over literals, and those that hide in clauses. */
package org.muster.solver.linear;
