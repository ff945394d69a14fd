/** A solver that can count: conflict analysis by cutting planes, with the linear relaxation as guide and bound. */
package org.muster.solver.cutting;
