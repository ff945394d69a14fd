package org.muster.enumerator;

/**
 * The tuned numbers of this module. None changes an exact answer. Work is in the units of a {@code Meter}, or in quanta.
 * What a step of some loop costs on the meter is no choice, and stands beside that loop.
 */
public final class EnumeratorTuning {
    // Scheduling

    /** The work of one turn, about a millisecond. Less shares more finely, and resumes searches more often. */
    public static final long QUANTUM = 200_000;

    /** The share for the best yield, where the usual promise is 1. More lists faster, and delays an engine that could finish. */
    public static final double YIELD_SHARE = 16;

    /** The fraction of its work over which a yield is taken. Less follows changes sooner, and noise too. */
    public static final double YIELD_MEMORY = 1.0 / 8;

    /** Work on an estimate for each unit of the exact engines. More estimates sooner, and counts exactly less often. */
    public static final int SAMPLING_SHARE = 4;

    /** What the exact engines get before an estimate begins. Most formulas are counted within it. */
    public static final int SAMPLING_DELAY_QUANTA = 100;

    /** What the diagram gets before a cheap engine is built. Delays spare small parts that cost, and hold up large ones. */
    public static final int CHEAP_ENGINE_DELAY_QUANTA = 1;

    /** The same for slices, which help only where the whole diagram fails. */
    public static final int SLICES_DELAY_QUANTA = 4;

    /** The same for the engines that find one MUS at a time. */
    public static final int SINGLE_MUS_ENGINE_DELAY_QUANTA = 8;

    /** Above this size the saturation program seldom yields anything, and is dear to build. */
    public static final int MOST_CLAUSES_FOR_ASP = 5000;
    /** Beyond this much growth by encoding its sums, a part does without the engines that need clauses. They cannot count. */
    public static final long MOST_SIZE_OF_ENCODED_SUMS = 20_000;

    /** So long after the caller last asked or read, no step begins. More serves a slow reader, and holds its pool for longer. */
    public static final int QUANTA_AHEAD = 100;

    /** And after so long a running step is abandoned, as a SAT call may take for ever. Less loses more of such work. */
    public static final int MOST_QUANTA_AHEAD = 400;

    /** Workers rest when so many MUSes are unread. More evens out bursts, and finds what may never be read. */
    public static final int MOST_WAITING_MUSES = 1 << 20;

    /** The same for the nodes of unread batches, which bounds their memory. */
    public static final int MOST_WAITING_NODES = 1 << 20;

    /** How long the asking thread waits for workers at a time. Less notices a stop sooner, and wakes more often. */
    public static final int WAIT_MILLIS = 10;

    /** MCSes that are read to rule out an overlap of two claims. A handful rules out nearly all that more would. */
    public static final int CORRECTIONS_PER_CLAIM = 64;

    // Before the engines

    /** For the first SAT call on a component. More gives a first MUS ahead of the kernel more often, and delays easy parts. */
    public static final long PRECHECK_QUANTA = 10;

    /** Added to that, so that a large formula is at least loaded and propagated. */
    public static final long PRECHECK_WORK_PER_SIZE = 50;

    /** What the solver gets on sums before the linear relaxation. More spares more easy formulas the simplex, and delays rosters. */
    public static final int GLANCE_WORK_PER_SIZE = 10;

    /** The search for groups in every MUS ends after this without a find. More hardens harder parts, and is lost on others. */
    public static final long HARDENING_QUANTA = 100;

    /** For one repair ahead of the kernel. More gives it more often, and delays the rest where it fails. */
    public static final long EARLY_REPAIR_QUANTA = 10;

    /** Added to that for a large formula. */
    public static final long EARLY_REPAIR_WORK_PER_SIZE = 50;

    // Families

    /** A power of two. More repeats fewer operations, and makes each of many small diagrams dearer to start. */
    public static final int LEAST_CACHE_ENTRIES = 1 << 11;

    /** No garbage is collected below this. More keeps the cache for longer, and takes more memory. */
    public static final int LEAST_NODES_TO_COLLECT = 1 << 16;

    /** How far a node's hash scatters. More gives shorter chains, and more misses in the processor's caches. */
    public static final int HASH_WINDOW_BITS = 13;

    /** Memory for the sets of shared nodes. Beyond it, sizes come from a larger kernel without sharing. */
    public static final long MOST_UNFOLDING_BITS = 1L << 30;

    // Seed and shrink

    /** What each seed is granted for its size: about a SAT call without conflicts. Less gives up on easy seeds. */
    public static final int SEED_WORK_PER_SIZE = 4;

    /** After so much work a seed in a pool is given up for another. More reaches harder MUSes, and waits longer for each. */
    public static final int POOL_SEED_QUANTA = 20;

    /** What a MUS of a pool may cost at first. More stays with dear conflicts, and less wanders from one to the next. */
    public static final int POOL_QUANTA_PER_MUS = 2;

    /** By how many MUSes a pool may lag behind that before it is given up. Its first ones are dear, as no witness is known. */
    public static final int POOL_LOSS_IN_MUSES = 40;

    /** The share of UNIMUS in a listing on sums, whose MUSes are seldom products. It takes from the regions. */
    public static final double UNIMUS_PROMISE_ON_SUMS = 32;

    /** The part of a seed in which the next is sought. Less shrinks more cheaply, and meets more satisfiable seeds. */
    public static final double REMUS_SHARE_KEPT = 0.9;

    /** So many in a row end a level. More leaves fewer MUSes behind, and wastes more calls. */
    public static final int REMUS_SATISFIABLE_SEEDS = 10;

    /** So many in a row widen the base. More keeps shrinking cheap, and wastes more calls. */
    public static final int UNIMUS_SATISFIABLE_SEEDS = 100;

    /** After so many in a row, ASP finds the next MUS. More keeps MUSes apart, and waits longer for each. */
    public static final int DIVERSE_SATISFIABLE_SEEDS = 100;

    /** The share, in a count, of the engine for MUSes with a required group. More ends sooner where few MUSes hold it. */
    public static final double FILTERED_COUNTING_PROMISE = 2;

    /** The same in a listing, where it matches the share for the best yield. */
    public static final double FILTERED_LISTING_PROMISE = 16;

    // Duality

    /** At so many MCSes its share has fallen to a quarter. More finishes larger cases, and wastes more on hopeless ones. */
    public static final double DUALITY_FEW_CORRECTIONS = 5000;

    /** Its first share in a count, which it may end at one stroke. */
    public static final double DUALITY_COUNTING_PROMISE = 32;

    /** Its first share in a listing, to which it gives nothing before its end. */
    public static final double DUALITY_LISTING_PROMISE = 4;

    // Regions

    /** The yield of a region compounds, so its first steps deserve more than they show. More delays the other engines. */
    public static final double REGIONS_PROMISE = 8;

    /** For the MCS from which a barely unsatisfiable seed is made. More varies the regions on hard formulas, and opens them later. */
    public static final int REGION_SEED_QUANTA = 5;

    /** One of them is adopted. More widens the choice, and grows the region more slowly. */
    public static final int NEW_ADDITIONS_PER_ROUND = 2;

    /** For one search for additions. More finds better ones, and leaves less for trials. */
    public static final int PROPOSING_QUANTA = 4;

    /** What a region gets whatever its yield. More lets late yields show, and keeps a poor region for longer. */
    public static final int REGION_FIRST_ROUNDS = 8;

    /** Doublings of its budgets before a region is closed. More grows it further, at a cost that doubles. */
    public static final int REGION_MOST_SETBACKS = 4;

    /** Additions from one search. More widens the choice, but they go stale as the region grows. */
    public static final int MOST_PROPOSALS = 30;

    /** So many additions of one group end the search early, as none is cheaper. */
    public static final int ENOUGH_SINGLE_ADDITIONS = 4;

    /** Cores of the whole formula in one search. Each brings distant groups within reach, and costs a large SAT call. */
    public static final int FAR_CORES = 3;

    /** Budgets of a SAT call for shrinking an addition. More gives smaller ones, which bring fewer MCSes. */
    public static final int ADDITION_TRIMMING_CALLS = 4;

    /** MCSes that a trial may add beyond half of those it has. More lets a small region grow, and cuts bad trials off later. */
    public static final int TRIAL_SPARE_CORRECTIONS = 20;

    /** The fixed cost of a trial, in MCSes. More makes the first few MCSes seem less dear. */
    public static final int TRIAL_BASE_BULK = 100;

    /** So many nodes weigh as one MCS. Fewer prefers small diagrams to few SAT calls. */
    public static final double NODES_PER_CORRECTION = 100;

    /** Added to the cost of each addition. More prefers large gains to those that are nearly free. */
    public static final double LEAST_BULK_GROWTH = 0.01;

    /** Up to so many single MCSes to find again, SAT calls cost less than setting up a rotation. */
    public static final int FEWEST_WORTH_ROTATING = 3;

    // Diagrams

    /** For the first attempt, which seeks no order. More settles more parts at once, and is lost on the others. */
    public static final long DIAGRAM_FIRST_QUANTA = 16;

    /** From one attempt to the next. More restarts less often, and stays longer with a bad order. */
    public static final int DIAGRAM_BUDGET_GROWTH = 4;

    /** Work on a diagram for each unit on its order. Less finds better orders, and starts later. */
    public static final int BUILDING_PER_ORDERING = 4;

    /** Attempts that may run out of nodes. More may meet a lucky order, and each fills the allowance. */
    public static final int DIAGRAM_MOST_OVERFLOWS = 4;

    /** Each two variables beyond this width halve the share of the engine. More spends more on diagrams that will fail. */
    public static final int NARROW_ELIMINATION = 14;

    /** Its full share in a count. More ends narrow parts sooner, and starves the lower bound on the others. */
    public static final double DIAGRAM_COUNTING_PROMISE = 400;

    /** Its full share in a listing, to which it gives nothing before its end. */
    public static final double DIAGRAM_LISTING_PROMISE = 16;

    /** No diagram survives an elimination this wide, so the order of the remaining variables is not worth a search. */
    public static final int WIDEST_ELIMINATION = 40;

    /** Neighbours of a literal in a long clause. More judges the width better, at quadratic cost. */
    public static final int LONGEST_CLIQUE = 16;

    /** No row is sought for more, as that costs about the square of their number. */
    public static final int MOST_ITEMS_TO_ORDER = 1000;

    /** Prefixes in the first beam search. More gives a better first row, later. */
    public static final int FIRST_BEAM = 4;

    /** And in the last. Its work and memory grow in proportion. */
    public static final int WIDEST_BEAM = 1024;

    /** The search ends when its beam has grown by this factor without a gain. More seldom finds one. */
    public static final int FRUITLESS_BEAM_GROWTH = 8;

    /** A dearer row goes to eliminations, as no allowance of nodes holds its sweep. */
    public static final double DEAREST_SWEEP = 30_000;

    /** The work of a sweep over the square of its row's cost, fitted on random formulas. Less abandons sweeps that would end. */
    public static final double SWEEP_WORK = 3;

    /** A power of two. More meets a good order more often, and takes more nodes at once. */
    public static final int COMPETING_ELIMINATIONS = 8;

    /** The width of an open literal, where each of its occurrences adds 1. More prefers few literals to few occurrences. */
    public static final int OPEN_LITERAL_WIDTH = 4;

    /** How the states of a cut are taken to grow. More judges a row by its widest cut alone. */
    public static final double STATES_GROWTH_PER_WIDTH = 1.077;

    /** A prefix is judged as if its last cut lasted so much longer. More prefers a narrow end to a cheap past. */
    public static final int BEAM_PLACES_AHEAD = 20;

    /** Wider slices hold far more MUSes, and fail more often. */
    public static final int FIRST_SLICE_WIDTH = 5;

    /** A slice that takes in no more groups is ranked anew from this width on, rather than widened. */
    public static final int WIDEST_SLICE = 20;

    /** Below this width, a diagram costs less than the search for a better order. */
    public static final int SLICE_ORDERING_WIDTH = 8;

    /** For that search. More gives smaller diagrams, and holds up the other engines. */
    public static final int SLICE_ORDERING_QUANTA = 20;

    /** For the diagram of a slice, and again for each success. More finishes wider ones, and loses more on a failure. */
    public static final int SLICE_BUILDING_QUANTA = 100;

    // Best answers and repairs

    /** Before the engines join the hitting sets. More spares small formulas their setting up, and delays those with few MUSes. */
    public static final int HITTING_SETS_ALONE_QUANTA = 20;

    /** On cores alone, before a search from above joins. More proves easy optima sooner, and has a good answer later. */
    public static final int QUANTA_FROM_BELOW = 150;

    /** From then on. Less changes direction more often, and each search loses its place. */
    public static final int QUANTA_PER_DIRECTION = 50;

    /** What the preferred repair of sums gets for each turn of its stand-in. Less has a best so far sooner, and the answer later. */
    public static final int STAND_IN_QUANTA = 3;

    /** Before duality joins the SAT calls. More spares small parts its setting up, and delays those with few MUSes. */
    public static final int REPAIR_CALLS_ALONE_QUANTA = 20;

    /** One more quantum for so much size, as that setting up cannot be paused. */
    public static final int REPAIR_SIZE_PER_QUANTUM = 100;

    /** Their work for each unit of duality, in a listing. What they find counts even if neither way ends. */
    public static final int REPAIR_CALLS_LISTING_SHARE = 4;

    /** Of 64 cores each. More proves more rotated sets minimal, but a test that fails reads them all. */
    public static final int CORE_INDEX_BLOCKS = 128;

    /** For all MUSes of a component, about a second. More splits more menus, and gives them later. */
    public static final long MENU_QUANTA = 1000;

    /** Added to that for a large formula. */
    public static final long MENU_WORK_PER_SIZE = 2000;

    // Estimates

    /** A tiny MUS is taken to cost this part of a quantum. Fewer makes its slices large enough to leave it, and dearer. */
    public static final int CHAIN_STEPS_PER_QUANTUM = 20;

    /** What a slice that is out of budget keeps. More moves the chain further, after more tries. */
    public static final double SLICE_THINNING = 0.65;

    /** With each such try. More lets large MUSes move, and makes steps dearer. */
    public static final double THINNED_BUDGET_GROWTH = 1.3;

    /** A wider slice is solved from its MCSes, which is slower where elimination works. */
    public static final int WIDEST_SAMPLED_ELIMINATION = 20;

    /** For one slice. More thins fewer, and takes more memory on each thread. */
    public static final int SAMPLED_SLICE_NODES = 1 << 19;

    /** Cheaper slices are mostly overhead, and the cost of larger ones grows faster than their reach. */
    public static final double SLICE_COST_OVER_BARE_MUS = 4;

    /** What each group is granted on top of its blame, as a fraction of the mean. More explores, and fills slices with idle groups. */
    public static final double BLAME_FLOOR = 0.3;

    /** The fraction of slices that should need thinning. More reaches further, and wastes more tries. */
    public static final double THINNED_SLICES = 0.2;

    /** The weight of the latest leg in the blame. More forgets sooner where the chain began, and is noisier. */
    public static final double BLAME_RECENCY = 0.3;

    /** Bounds the chances where no slice needs thinning. More takes longer to come down once one does. */
    public static final double MOST_SLICE_SCALE = 1e3;

    /** Fewer gives a bound sooner, from runs that say little. */
    public static final double FIRST_RUN_STEPS = 8;

    /** From one run to the next. More reaches long runs sooner, and has fewer to compare. */
    public static final double RUN_GROWTH = 1.2;

    /** More measures the blame better, and leaves less for the count. */
    public static final double PILOT_STEPS_PER_RUN_STEP = 0.5;

    /** More finds a larger base, from which runs vary less, and leaves less for them. */
    public static final double BASE_WORK_PER_PILOT_WORK = 0.5;

    /** Draws in the steps of one run, which crosses the space many times. More are quicker, and less independent. */
    public static final int DRAWS_PER_RUN = 16;

    /** Chains that must agree. Like the next five it trades giving an estimate against giving a wrong one, stored ones too. */
    public static final int LEAST_REPLICAS = 4;

    /** Shorter runs than these would all agree on their base. */
    public static final long LEAST_RUN_STEPS = 200;

    /** One chain in four that always holds a group which the others never hold would give 0.19. */
    public static final double MOST_BLAME_VARIANCE = 0.04;

    /** With fewer, a few weights make the mean and its spread is unknown. */
    public static final double LEAST_EFFECTIVE_RUNS = 5;

    /** Of the mean weight. A larger one is itself too uncertain for an interval. */
    public static final double MOST_RELATIVE_ERROR = 0.6;

    /** No interval is narrower, as runs that never differ still lose a little in their first step. */
    public static final double LEAST_MARGIN = 0.01;

    private EnumeratorTuning() {}
}
