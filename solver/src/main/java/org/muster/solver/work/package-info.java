/** Meters, stop signals and small tools on ints, for all modules. It may touch no other package of Muster. */
package org.muster.solver.work;
