package org.muster.engine;

import static org.muster.enumerator.EnumeratorTuning.CHEAP_ENGINE_DELAY_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.MOST_CLAUSES_FOR_ASP;
import static org.muster.enumerator.EnumeratorTuning.MOST_SIZE_OF_ENCODED_SUMS;
import static org.muster.enumerator.EnumeratorTuning.SINGLE_MUS_ENGINE_DELAY_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.SLICES_DELAY_QUANTA;

import java.util.List;
import java.util.function.Function;
import org.muster.engine.asp.AspEngine;
import org.muster.engine.diagram.DiagramEngine;
import org.muster.engine.duality.Duality;
import org.muster.engine.region.Regions;
import org.muster.engine.seed.Diverse;
import org.muster.engine.seed.Marco;
import org.muster.engine.seed.Remus;
import org.muster.engine.seed.Unimus;
import org.muster.engine.slice.Slices;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.SumEncoder;
import org.muster.schedule.Context;
import org.muster.schedule.EngineType;
import org.muster.schedule.RunningEngine;

/** The ways to find MUSes. */
public enum StandardEngine implements EngineType {
    REGIONS,
    DIAGRAM,
    DUALITY,
    SLICES,
    ASP,
    UNIMUS,
    REMUS,
    MARCO,
    DIVERSE;

    /** Engines whose strengths differ. */
    public static List<EngineType> portfolio() {
        return List.of(REGIONS, DIAGRAM, DUALITY, SLICES, ASP, UNIMUS);
    }

    @Override
    public int headStart() {
        return switch (this) {
            case DIAGRAM -> 0;
            case REGIONS, DUALITY -> CHEAP_ENGINE_DELAY_QUANTA;
            case SLICES -> SLICES_DELAY_QUANTA;
            default -> SINGLE_MUS_ENGINE_DELAY_QUANTA;
        };
    }

    @Override
    public boolean suits(GroupedCnf formula) {
        if (needsPlainClauses() && SumEncoder.sizeWithoutSums(formula) > 2 * formula.size() + MOST_SIZE_OF_ENCODED_SUMS)
            return false;
        return this != ASP || formula.clauses().length <= MOST_CLAUSES_FOR_ASP;
    }

    private boolean needsPlainClauses() {
        return this == DIAGRAM || this == SLICES || this == ASP;
    }

    @Override
    public Function<Context, RunningEngine> factory() {
        Function<Context, RunningEngine> factory =
                switch (this) {
                    case REGIONS -> Regions.sharingOneRegion();
                    case DIAGRAM -> DiagramEngine.sharingOneSweep();
                    case DUALITY -> Duality.sharingCorrections();
                    case SLICES -> Slices::new;
                    case ASP -> AspEngine::new;
                    case UNIMUS -> Unimus::new;
                    case REMUS -> Remus::new;
                    case MARCO -> Marco::new;
                    case DIVERSE -> Diverse::new;
                };
        return needsPlainClauses() ? factory.compose(Context::withoutSums) : factory;
    }
}
