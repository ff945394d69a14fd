package org.muster.proof;

import java.math.BigInteger;
import java.util.Map;

/**
 * The claim that some constraints, each times its factor, add up to one that fails.
 *
 * @param factors by the place of the constraint in a {@link SumCheck}
 * @param assumed the signed numbers that hold in the case which it refutes; none if it refutes all
 */
record SumClaim(Map<Integer, BigInteger> factors, int... assumed) {}
