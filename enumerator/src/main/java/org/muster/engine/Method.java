package org.muster.engine;

import java.util.List;
import java.util.function.Function;
import org.muster.engine.asp.AspFinder;
import org.muster.engine.diagram.DiagramFinder;
import org.muster.engine.duality.Duality;
import org.muster.engine.region.Regions;
import org.muster.engine.seed.Diverse;
import org.muster.engine.seed.Marco;
import org.muster.engine.seed.Remus;
import org.muster.engine.seed.Unimus;
import org.muster.engine.slice.Slices;
import org.muster.formula.GroupedCnf;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;
import org.muster.schedule.Strategy;

/** The ways to find MUSes. */
public enum Method implements Strategy {
    REGIONS,
    DIAGRAM,
    DUALITY,
    SLICES,
    ASP,
    UNIMUS,
    REMUS,
    MARCO,
    DIVERSE;

    /** Above this size the saturation program seldom yields anything, and is dear to build. */
    private static final int MOST_CLAUSES_FOR_ASP = 5000;

    /** Engines whose strengths differ. */
    public static List<Strategy> portfolio() {
        return List.of(REGIONS, DIAGRAM, DUALITY, SLICES, ASP, UNIMUS);
    }

    @Override
    public int headStart() {
        return switch (this) {
            case DIAGRAM -> 0;
            case REGIONS, DUALITY -> 1;
            case SLICES -> 4;
            default -> 8;
        };
    }

    @Override
    public boolean suits(GroupedCnf formula) {
        return this != ASP || formula.clauses().length <= MOST_CLAUSES_FOR_ASP;
    }

    @Override
    public Function<Context, Finder> factory() {
        return switch (this) {
            case REGIONS -> Regions.sharingOneRegion();
            case DIAGRAM -> DiagramFinder.sharingOneSweep();
            case DUALITY -> Duality.sharingCorrections();
            case SLICES -> Slices::new;
            case ASP -> AspFinder::new;
            case UNIMUS -> Unimus::new;
            case REMUS -> Remus::new;
            case MARCO -> Marco::new;
            case DIVERSE -> Diverse::new;
        };
    }
}
