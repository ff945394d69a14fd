package org.muster.formula;

/** The tuned numbers of this module. None changes an answer. Work is in the units of a {@code Meter}. */
public final class FormulaTuning {
    // Encodings

    /** An equivalence needs each operand twice. Deeper ones get a helper, lest each level double the clauses. */
    public static final int DEEPEST_REPEATED_OPERAND = 3;

    /** Up to here, repeating a guard in each clause costs less than a helper does in propagation and in the kernel. */
    public static final int LONGEST_REPEATED_GUARD = 8;

    /** Up to here, an at-most-one takes about as many pairs as clauses with helpers. Beyond, helpers also give far shorter proofs. */
    public static final int MOST_PAIRWISE = 6;

    /** This many literals to each helper of an at-most-one give the fewest clauses: three for each literal. */
    public static final int LITERALS_PER_HELPER = 3;

    /** More nodes let more sums propagate fully as diagrams, and are all lost where a sorting network must be built after all. */
    public static final int MOST_DIAGRAM_NODES = 1 << 15;

    // The kernel

    /** Work on autarkies for one component. More finds a smaller kernel, and delays the first MUS. */
    public static final long AUTARKY_BUDGET = 2_000_000;

    /** A round of reductions that takes less than one in so many off the size is the last. */
    public static final int REDUCTION_GAIN_DIVISOR = 50;

    /** What the search for autarkies is taken to cost. It is skipped where that exceeds its budget. */
    public static final int AUTARKY_WORK_PER_LITERAL = 30;

    /** Resolvents can grow, so resolution stops after linear work. More reduces further, and may take long for it. */
    public static final int RESOLUTION_WORK_PER_SIZE = 300;

    /** Caps the quadratic search for blocked clauses. More removes more of them from dense formulas. */
    public static final int BLOCKED_WORK_PER_SIZE = 50;

    // Questions on sets of groups

    /** Rounds of local search before CDCL. More settle more satisfiable formulas, and are lost on the others. */
    public static final int WALK_ROUNDS = 3;

    /** With fewer candidates, trimming a core is just one more refutation. */
    public static final int FEWEST_WORTH_TRIMMING = 16;

    /** Trimming goes on, with a fresh solver each time, while it takes more than one in so many candidates. */
    public static final int TRIMMING_DIVISOR = 32;

    /** Candidates in one round of deletion. Fewer let more variables be eliminated, and need more rounds. */
    public static final int DELETION_WINDOW = 2000;

    /** Up to this fraction of a window, candidates are not worth a second trimming or a search for blocked ones. */
    public static final int SMALL_WINDOW_DIVISOR = 10;

    /** Work without an MCS before the order of groups is shuffled. Less escapes a hard choice sooner, and disturbs long proofs. */
    public static final long CORRECTION_PATIENCE = 2_000_000;

    /** A flip that breaks more groups is not tried. It seldom leads to an MCS, and most flips do break more. */
    public static final int MOST_BROKEN_BY_FLIP = 2;

    // Counting

    /** Caps the search for at-most-ones among binary clauses. More finds those of denser formulas. */
    public static final int CLIQUE_WORK_PER_SIZE = 30;
    /** The work that counting first gets on plain clauses. More refutes harder routings, and is lost on other formulas. */
    public static final long COUNTING_TRIAL = 1_000_000;
    /** What is added to that for the size of the formula. */
    public static final int COUNTING_TRIAL_PER_SIZE = 50;
    /** How many times that work a search on plain clauses must be stuck first. Less finds counts sooner, at a greater loss. */
    public static final int WAIT_PER_TRIAL = 8;
    /** The work that a search on sums gets for a question before counting joins: a few descents. */
    public static final int GRACE_PER_SIZE = 3;
    /** What the search gets to follow a model. More lets it mend one that nearly fits, and waits longer on a useless one. */
    public static final int DESCENT_WORK_PER_SIZE = 20;

    /** The shortest turn of either. Shorter ones waste less on the hopeless method, and interrupt the other more. */
    public static final int COUNTING_TURN_PER_SIZE = 20;

    /** Rotation on sums ends after this much work without a find. More saves more SAT calls, and is lost once at each end. */
    public static final int ROTATION_PATIENCE_PER_SIZE = 25;
    /** By how much a group that is known to be critical gets dearer to violate. More leaves it sooner, and bars more ways. */
    public static final int ROTATION_PUSH = 4;

    /** Deletions by the simplex that fail in a row before rotation is tried. Fewer try it on sets that are far from minimal. */
    public static final int FAILURES_BEFORE_ROTATION = 4;
    /** The work that the linear relaxation gets for a set. More refutes larger rosters by a sum, and is lost where it stalls. */
    public static final long RELAXATION_WORK_PER_SIZE = 3000;
    /** The most of that, so that cutting planes get their turn on a huge roster. */
    public static final long MOST_RELAXATION_WORK = 500_000_000;

    /** The correction sets that repeated deletion keeps for each group. More save SAT calls, and take longer to search. */
    public static final int CORRECTIONS_PER_GROUP = 256;

    private FormulaTuning() {}
}
