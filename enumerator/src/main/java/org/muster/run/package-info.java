/** One question being answered: its options, limits, filter, progress and end. It knows no query. */
package org.muster.run;
