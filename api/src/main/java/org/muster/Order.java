package org.muster;

import org.muster.run.Ranking;

/** In which order MUSes or repairs are listed. */
public enum Order {
    /** As they are found, which is quickest. The default. */
    ANY(Ranking.ANY),
    /** Fewest groups first. */
    SIZE(Ranking.SIZE),
    /** Least total weight first. */
    WEIGHT(Ranking.WEIGHT),
    /**
     * Earlier groups matter more. MUSes avoid the last groups above all, so the first is QuickXplain's; repairs spare the
     * first groups above all, so the first is FastDiag's.
     */
    PREFERENCE(Ranking.PREFERENCE);

    final Ranking ranking;

    Order(Ranking ranking) {
        this.ranking = ranking;
    }
}
