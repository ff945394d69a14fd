package org.muster;

import java.util.List;
import org.muster.engine.StandardEngine;
import org.muster.schedule.EngineType;

/** A way to find MUSes. All give the same MUSes in the end; they differ in speed and order. */
public enum Engine {
    /** Shares the effort among regions, diagram, duality, slices, ASP and UNIMUS by their yield. The default. */
    AUTO,
    /** The subset-minimal answer sets of a disjunctive program (Kabir and Meel 2025). */
    ASP,
    /** Shrinks maximal unexplored sets (Liffiton et al. 2016). */
    MARCO,
    /** Shrinks seeds from ever smaller subsets (Bendík, Černá and Beneš 2018). */
    REMUS,
    /** Shrinks seeds from the union of the known MUSes (Bendík and Černá 2020). */
    UNIMUS,
    /** Grows a region around a MUS, and lists the minimal hitting sets of its correction sets. */
    REGIONS,
    /** Builds a decision diagram of all MUSes. It gives everything or nothing, for each independent part. */
    DIAGRAM,
    /** {@link #ASP} for small formulas, and otherwise a fallback: see {@link Muster#hybrid}. */
    HYBRID,
    /** Makes each next MUS overlap the earlier ones as little as can cheaply be managed. Slow, and meant for readers. */
    DIVERSE;

    List<EngineType> engines() {
        return switch (this) {
            case AUTO -> StandardEngine.portfolio();
            case ASP, HYBRID -> List.of(StandardEngine.ASP);
            case MARCO -> List.of(StandardEngine.MARCO);
            case REMUS -> List.of(StandardEngine.REMUS);
            case UNIMUS -> List.of(StandardEngine.UNIMUS);
            case REGIONS -> List.of(StandardEngine.REGIONS);
            case DIAGRAM -> List.of(StandardEngine.DIAGRAM);
            case DIVERSE -> List.of(StandardEngine.DIVERSE);
        };
    }
}
