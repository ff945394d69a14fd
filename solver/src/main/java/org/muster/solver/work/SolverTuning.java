package org.muster.solver.work;

/** The tuned numbers of this module. None changes whether an answer is right. Work is in the units of a {@link Meter}. */
public final class SolverTuning {
    private SolverTuning() {}

    // Decisions and modes

    /** What each conflict leaves of the activities. Less follows the last conflicts more closely, and wanders more. */
    public static final double ACTIVITY_DECAY = 0.95;

    /** The same in the focused mode of a long search, where a short memory refutes sooner. */
    public static final double FOCUSED_DECAY = 0.9;

    /** A long search bumps so many variables behind each learned literal. More looks further, and blurs the order. */
    public static final int REASON_BUMPS_PER_LITERAL = 10;

    /**
     * The work before a search counts as long. Less brings in the techniques of long searches, and their passes,
     * sooner.
     */
    public static final long FIRST_PERIOD = 2_000_000;

    /** The least work in a period, for each word of the clauses. More spreads the cost of a switch thinner. */
    public static final int PERIOD_PER_WORD = 4;

    /** A stable period gets this fraction of a focused one. Less finds models sooner, and refutations later. */
    public static final int STABLE_DIVISOR = 4;

    /**
     * A walk without progress ends after this fraction of a period. Less solves more random formulas, and slows the
     * rest.
     */
    public static final int WALK_DIVISOR = 20;

    /**
     * One flip in so many is left to chance, unless another breaks nothing. More descends faster, and sticks more
     * often.
     */
    public static final int WALK_NOISE = 2;

    // Restarts

    /** The fewest conflicts between the restarts of a short search. Fewer lose more of the trail that calls share. */
    public static final int RESTART_INTERVAL = 50;

    /** The same in a long search. Fewer learn better clauses, and propagate more for each. */
    public static final int LONG_SEARCH_RESTART_INTERVAL = 2;

    /** How many times longer the stable intervals are, at least. More stays near one assignment for longer. */
    public static final int STABLE_RESTART_FACTOR = 20;

    /** How much worse than usual the recent glue must be. More restarts less often. */
    public static final double RESTART_MARGIN = 1.1;

    /** The conflicts that count as recent. Fewer react sooner, also to noise. */
    public static final int RECENT_CONFLICTS = 32;

    /** The conflicts that set what is usual. More are steadier, and follow a change of the search later. */
    public static final int USUAL_CONFLICTS = 8192;

    // Learned clauses

    /** The clauses that are learned before the first reduction. More save conflicts, and slow propagation. */
    public static final int REDUCTION_INTERVAL = 2000;

    /** The share by which that interval has grown after n reductions, for each root of n. */
    public static final double REDUCTION_GROWTH = 0.15;

    /** Clauses of at most this glue are kept for good. More keeps more that are never used again. */
    public static final int CORE_GLUE = 2;

    /** But not longer ones than this: under assumptions a clause of low glue can be very long. */
    public static final int LONGEST_CORE_CLAUSE = 30;

    /** Clauses of at most this glue stay for as long as they are used, and are vivified. */
    public static final int USEFUL_GLUE = 6;

    /**
     * Vivification gets this fraction of the work of the search. Less gives shorter clauses, and fewer conflicts for
     * the work.
     */
    public static final int VIVIFICATION_DIVISOR = 10;

    /** Longer clauses are not vivified, as each would cost many short ones. */
    public static final int LONGEST_VIVIFIED = 100;

    /**
     * Beyond so many groups, neighbours share a bit of a label. More gives smaller cores, and costs memory for each
     * clause.
     */
    public static final int MOST_LABEL_BITS = 1 << 15;

    // Simplification

    /**
     * What simplifying is taken to cost, which a search must spend first. Less helps hard formulas sooner, and slows
     * easy ones.
     */
    public static final long SIMPLIFICATION_WORK_PER_LITERAL = 60;

    /** Its budget, as a multiple of that. More goes further on dense formulas, for ever less gain. */
    public static final long SIMPLIFICATION_ALLOWANCE = 6;

    /** A variable with more pairs of clauses is not tried, as it would seldom go. */
    public static final int MOST_RESOLVED_PAIRS = 10_000;

    /** More eliminates more variables, for clauses that propagate less. */
    public static final int LONGEST_RESOLVENT = 40;

    /** A clause whose rarest variable is more common is passed over. More subsumes more, in quadratic time. */
    public static final int MOST_SUBSUMPTION_OCCURRENCES = 1000;

    /** A program is simplified again after so many times the last wait. Less uses new facts sooner, and pays more often. */
    public static final int SIMPLIFICATION_INTERVAL_GROWTH = 10;

    // Programs

    /**
     * Wider disjunctions share one counter for "no other head atom holds". Pairs propagate faster, but are quadratic.
     */
    public static final int WIDEST_PAIRWISE_HEAD = 6;

    /** The same for a sum that says "at most one". */
    public static final int WIDEST_PAIRWISE_SUM = 32;

    // The minimality check

    /** The work that our own core may put into a check before Sat4j takes over. */
    public static final long SHORTCUT_WORK = 20_000_000;

    /**
     * After so many refused candidates in a row, partial ones are checked too. Fewer prune sooner, with more checks in
     * vain.
     */
    public static final int FAILURES_BEFORE_CHECKING_EARLY = 6;

    /**
     * The flips that may repair the last smaller model. More spare more searches, and are lost where there is no
     * model.
     */
    public static final int REPAIR_FLIPS = 30;

    /** The flips that may take one literal out of a nogood. More give shorter nogoods, each at a higher cost. */
    public static final int LONGEST_FLIP_CHAIN = 4;

    /** Rotation gives up after so many steps without news. More spare more checks, and walk further in vain. */
    public static final int ROTATION_STEPS = 30;

    /** The search for failed literals in a check. More shrinks larger checks, and delays the first answer. */
    public static final long PROBING_WORK_PER_CLAUSE = 200;

    /** Sat4j forgets its learned clauses beyond so many. More spare it conflicts, and slow each call. */
    public static final int MOST_SAT4J_LEARNED_CLAUSES = 50_000;

    // Listing

    /** The fewest answers between two sweeps of unused clauses. Fewer keep propagation quick, and learn more again. */
    public static final int ANSWERS_BETWEEN_SWEEPS = 16;

    /** The fewest conflicts between them, below which there is little to sweep. */
    public static final int CONFLICTS_BETWEEN_SWEEPS = 50;

    /** The least work between them, as a multiple of what a sweep costs. */
    public static final int WORK_BETWEEN_SWEEPS = 32;

    /** The same for a check, as a multiple of its dearest proof, which a sweep may make it repeat. */
    public static final int PROOFS_BETWEEN_SWEEPS = 8;

    /**
     * What the latest models share gets a variable from this size on. Less shortens more clauses, for more variables.
     */
    public static final int LEAST_COMMON_PART = 16;

    /** The models that must share it first. Fewer name it sooner, and more often in vain. */
    public static final int COMMON_PART_SETTLED_AFTER = 8;

    /** The least budget of a try to grow a neighbourhood. Less favours near models, and wastes more tries. */
    public static final long LEAST_TRY_TO_GROW = 1000;

    /** The first try gets this fraction of what the first model cost. Less grows sooner, by models that lie further off. */
    public static final int FIRST_TRY_DIVISOR = 16;

    /** A try that runs out raises the next by this fraction. More holds out longer for a near model. */
    public static final int TRY_GROWTH_DIVISOR = 5;

    /**
     * A neighbourhood is not judged before so many times the cost of its first model. More gives slow starters their
     * time.
     */
    public static final int NEIGHBOURHOOD_GRACE = 128;

    /** A model inside may cost so many times what growing did. More grows less often, and proves more in vain. */
    public static final int LISTING_PATIENCE = 8;

    /** By how many the cores may outrun the models before proposals give way to blocking. More gives slow starts their time. */
    public static final int PROPOSAL_CREDIT = 1000;

    // Optimisation

    /**
     * The work in the first turn of cores or of the bound. Less gives both an early try, and each washes out more of
     * the other.
     */
    public static final long FIRST_TURN = 2_000_000;

    /** How many times longer the turns of the likelier winner are. More loses more where the guess is wrong. */
    public static final int FAVOURED_TURN_FACTOR = 4;

    /** The work under a bound between two sweeps of unused clauses, as a multiple of what a sweep costs. */
    public static final int WORK_BETWEEN_DESCENT_SWEEPS = 64;

    /** The least such work. Less keeps long clauses from slowing propagation, and loses more useful ones. */
    public static final long LEAST_DESCENT_SWEEP_INTERVAL = 500_000;

    /**
     * Shrinking a core gets what it took to find, and this much more. More gives smaller sums, and fewer cores for the
     * work.
     */
    public static final long CORE_SHRINK_WORK_PER_VARIABLE = 500;

    // The simplex

    /** A pivot of the factors is at least this share of its row's largest entry. More is stabler, and fills in more. */
    public static final double PIVOT_SHARE_OF_ROW = 0.1;

    /** The columns searched for each such pivot. More give sparser factors, and take longer to. */
    public static final int MARKOWITZ_COLUMNS = 4;

    /** Changes of the basis after which it is factored again, however cheap they were. Fewer let less error build up. */
    public static final int MOST_BASIS_CHANGES = 400;

    /** The long step ends early rather than on a pivot below this share of one that it passed. More is stabler, and shorter. */
    public static final double SAFE_PIVOT_SHARE = 0.01;

    /** The work of the local search that gives the simplex its start. More saves pivots, and soon costs more than they do. */
    public static final int SIMPLEX_START_WORK_PER_SIZE = 30;

    // Cutting planes

    /** A derived inequality is divided down to this degree. More keeps large ranges exact, and rounds less to advantage. */
    public static final long GREATEST_LEARNED_DEGREE = 1L << 40;

    /** Conflicts for each unit of Luby's sequence. Fewer escape bad decisions sooner, and repeat more work. */
    public static final int CUTTING_RESTART_INTERVAL = 100;

    /** Conflicts before learned inequalities are first forgotten. More keep more of the proof, and slow each propagation. */
    public static final int CUTTING_FIRST_REDUCTION = 100;

    /** What is added to that interval each time. */
    public static final int CUTTING_REDUCTION_STEP = 10;

    /** The shortest turn of the guided or the plain mode. Shorter ones waste less on the wrong one, and break off more dives. */
    public static final int MODE_TURN_PER_SIZE = 20;

    /** What is added to each method's chance. More loses less where the guess is wrong, and more where it is right. */
    public static final double LEAST_CHANCE = 1.0 / 16;

    /** How many times its usual work a winner is favoured for, and by how much. More trusts it longer on a hard question. */
    public static final int WINNERS_LEAD = 4;

    /** That of local search on a hard question, against a half for each other mode. It cannot refute, and mostly wins early. */
    public static final double LOCAL_SEARCH_CHANCE = 0.1;

    /** How far one win moves the shares. More follows a change of questions sooner, and chance too. */
    public static final double WEIGHT_OF_A_WIN = 0.25;

    /** The violated rows in which local search looks for each flip. More find better flips, and make fewer. */
    public static final int ROWS_WEIGHED_PER_FLIP = 2;

    /** The flips that it weighs in each, with the same trade. */
    public static final int FLIPS_WEIGHED_PER_ROW = 16;

    /** For up to so many steps a flip is not undone. More leaves a local minimum sooner, and forbids more good flips. */
    public static final int LONGEST_TABU = 5;
}
