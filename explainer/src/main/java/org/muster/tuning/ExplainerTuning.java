package org.muster.tuning;

/**
 * The tuned numbers of this module. None changes whether an answer is right. Work is in the units of the meter, and the
 * size of rules is their number of clauses and literals.
 */
public final class ExplainerTuning {
    private ExplainerTuning() {}

    // The prover

    /**
     * The search near the baseline gets one more quantum for each so much size, which comes to a few passes over the
     * rules. Less spares more calls of the fallback, and wastes more on the questions that need it.
     */
    public static final int SIZE_PER_QUANTUM = 25_000;

    /** The work that a decision is reckoned to cost for each time that it failed. More avoids it sooner for a dearer one. */
    public static final int FAILURE_PENALTY = 300;

    /** The work from which a search counts as dear. Less moves the baseline more often, for smaller gains. */
    public static final int DEAR_SEARCH = 5000;

    /** A move of the baseline costs about two dear searches. Fewer than this follows sooner, and more often in vain. */
    public static final int DEAR_SEARCHES_BEFORE_MOVE = 3;

    /** The fallback's work between two looks at the stop signal. Less stops sooner, and pauses the search more often. */
    public static final long FALLBACK_SLICE = 1 << 20;

    /**
     * The fallback is replaced once it holds this many times the size of the rules in force. More keeps what it learned
     * for longer, and carries more rules of past questions.
     */
    public static final int FALLBACK_GROWTH = 2;

    // Verification and certificates

    /**
     * The work for each rule or given clause that a search for a model has to itself, before sums are tried. More spares
     * more easy sets the simplex, and delays a count.
     */
    public static final long HEAD_START_PER_RULE = 2000;

    /** What sums get for each unit of Sat4j's work, of which the meter sees only the decisions. More favours sums. */
    public static final int SUM_WORK_PER_SAT4J_WORK = 20;

    /** The work that resolution has before cliques, or sums by cases, are sought. More gives DRAT more often. */
    public static final long RESOLUTION_BEFORE_SUMS = 100_000_000;

    /** For cliques, and for the sums of a certificate. More finds larger sums, and delays DRAT where there is none. */
    public static final long WORK_FOR_A_PROOF_BY_SUM = 1_000_000_000;

    // Prepared models

    /** What it costs to start an extractor, as a size of rules. More shrinks larger cores on the kept prover instead. */
    public static final int START_OF_EXTRACTOR = 2000;

    /** From this size on, a core with sums is first cut to a part that a sum refutes. Less wastes more where none does. */
    public static final int FEWEST_RULES_TO_RELAX = 16;

    /** For that cut, for each unit of the core's size. More finds the sum in larger cores, and delays those with none. */
    public static final long RELAXATION_WORK_PER_SIZE = 3000;

    /**
     * The work for each unit of a hard model's size that may go into listing the conflicts of its wishes. More spares
     * more snapshots the model's clauses, and wastes more where the conflicts are many.
     */
    public static final int PROJECTION_WORK_PER_SIZE = 20;

    // Steps

    /** For finding cases. Reasoning that is harder to find is seldom short enough to read. */
    public static final long STEPS_BUDGET = 20_000_000;

    /** Once there are steps or a sum, a better reason is worth less of a wait. */
    public static final long BETTER_STEPS_BUDGET = STEPS_BUDGET / 10;

    /** For reasoning without cases, which is the best kind. More reaches longer chains through longer sums. */
    public static final long DIRECT_STEPS_BUDGET = 10 * STEPS_BUDGET;

    /** No steps are sought among more rules. More lets larger families of like steps fold into a short reason. */
    public static final int MOST_STEPS_TO_FOLD = 5000;

    /** The steps on one whole number after which each must halve its range. More needs fewer cases, and crawls longer. */
    public static final int SMALL_STEPS_ON_A_NUMBER = 8;

    // Sums as reasons

    /** For the simplex in floating point. More gives a sum for larger conflicts, and delays those that have none. */
    public static final long SUM_BUDGET = 300_000_000;

    /** For the simplex in whole numbers, with the same trade. */
    public static final long EXACT_SUM_BUDGET = 50_000_000;

    /** Up to this span of a row, floating point is believed if it finds no sum. More spares time, and may miss a sum. */
    public static final long WIDEST_TRUSTED_SUM = 1000;

    /** For trying coarser factors. More finds small ones for larger sums. */
    public static final long SMALL_FACTORS_BUDGET = 50_000_000;

    /** A factor up to this that only converts between the units of rules counts as 1. More lets such factors grow. */
    public static final long GREATEST_UNIT = 100_000;

    /** How many times its size a rule may grow when it is multiplied out. More finds sums through more tangled rules. */
    public static final int GROWTH_OF_A_LINEARISED_RULE = 16;

    // Wording

    /** Up to so many steps, cases are still shown rather than a sum. */
    public static final int MOST_PLAIN_STEPS = 16;

    /** Fewer like steps or rules than this are not folded. Less gives fewer lines, and hides more. */
    public static final int FEWEST_FOLDED = 4;

    /** A list of up to so many lines is not folded where that would hide which rules are meant. */
    public static final int SHORT_LIST = 20;

    /** The same for one side of a sum. */
    public static final int SHORT_SIDE_OF_A_SUM = 6;

    /** A sum or a list of names is cut in the middle to about so many characters. */
    public static final int LONGEST_LIST = 56;

    /** The same for any other rule, of which less can be guessed. */
    public static final int LONGEST_RULE = 160;

    // The audit

    /** The redundancy checks are cut into about this many jobs. More keeps more threads busy, and copies the prover more. */
    public static final int AUDIT_JOBS = 64;

    /** Fewer lets small models use more threads, and shares less of what one check teaches the next. */
    public static final int FEWEST_CHECKS_IN_JOB = 64;
}
