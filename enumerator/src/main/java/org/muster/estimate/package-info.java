/**
 * Estimates of the count and the blame: a Markov chain over MUSes, annealing runs along it, and what their weights prove
 * and suggest. It joins the scheduler as one more engine, and builds its diagrams with {@code engine.diagram}.
 */
package org.muster.estimate;
