package org.muster;

/** In which order MUSes or repairs are listed. */
public enum Order {
    /** As they are found, which is quickest. The default. */
    ANY,
    /** Fewest groups first. */
    SIZE,
    /** Least total weight first. */
    WEIGHT,
    /**
     * Earlier groups matter more. MUSes avoid the last groups above all, so the first is QuickXplain's; repairs spare the
     * first groups above all, so the first is FastDiag's.
     */
    PREFERENCE
}
