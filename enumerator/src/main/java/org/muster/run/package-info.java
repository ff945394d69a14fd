/** One question being answered: its options, limits, progress and end. It starts the scheduler, and knows no query. */
package org.muster.run;
