/**
 * Shares the effort among engines and threads, and keeps the ledger of what they found. It knows an engine only as a
 * {@link org.muster.schedule.EngineType} and a {@link org.muster.schedule.RunningEngine}.
 */
package org.muster.schedule;
