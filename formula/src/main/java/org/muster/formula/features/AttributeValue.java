package org.muster.formula.features;

import java.math.BigDecimal;

/** The value of an attribute, as far as a sum cares. */
public sealed interface AttributeValue {
    record Numeric(BigDecimal number) implements AttributeValue {
        public Numeric {
            number = number.stripTrailingZeros();
        }
    }

    enum NonNumeric implements AttributeValue {
        /** True, false, or a key without a value, which is how FeatureIDE exports a number that was left blank. */
        FLAG,
        /** A string, a vector, or further attributes. */
        OTHER
    }
}
