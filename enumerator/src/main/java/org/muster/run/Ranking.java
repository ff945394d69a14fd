package org.muster.run;

/** The order of a listing. The API's {@code Order} says what each means. */
public enum Ranking {
    ANY,
    SIZE,
    WEIGHT,
    PREFERENCE
}
