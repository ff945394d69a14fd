/** The minimality check for head cycles, and the only door to Sat4j. It sees guarded clauses, and never a program. */
package org.muster.solver.check;
