/**
 * Shares the effort among engines and threads, and keeps the ledger of what they found. It knows an engine only as a
 * {@link org.muster.schedule.Strategy} and a {@link org.muster.schedule.Finder}.
 */
package org.muster.schedule;
