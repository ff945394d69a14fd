package org.muster;

import java.math.BigInteger;
import java.time.Duration;

/**
 * How far a search has come.
 *
 * @param found the sets that were listed or counted so far
 */
public record Progress(BigInteger found, Duration elapsed) {}
