/**
 * Seed and shrink: the map of explored sets, and the engines that pick seeds from it. May fall back on the ASP engine.
 */
package org.muster.engine.seed;
