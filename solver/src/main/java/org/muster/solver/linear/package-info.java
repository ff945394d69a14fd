/** Linear inequalities over literals, those that hide in clauses, and local search on them. */
package org.muster.solver.linear;
