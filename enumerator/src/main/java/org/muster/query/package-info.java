/** The questions on all MUSes or repairs. Each takes a run, and reads the families that the scheduler delivers. */
package org.muster.query;
