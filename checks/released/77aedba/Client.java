package client;

import static org.muster.Expression.*;

import java.io.*;
import java.math.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.muster.*;
import org.muster.solver.*;

/**
 * A user's program that calls all that 77aedba added to 0.1.0. Client.out is what it printed there. Each question has
 * one right answer, or only that is printed which all right answers share.
 */
public class Client {
    static final Path HOME = Path.of("checks/released/77aedba");

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        expressions();
        formulas();
        orders(Muster.of(Formula.read(HOME.resolve("files/prices.wcnf"))));
        menus(Muster.of(Formula.read(HOME.resolve("files/three-conflicts.cnf"))));
        wishes(Muster.of(Formula.read(HOME.resolve("files/bike.uvl"))).prepare());
        reasons(Muster.of(Formula.read(HOME.resolve("files/bike.uvl"))));
        wording();
        estimates(Muster.of(Formula.read(Path.of("src-test-data/formulas/sparse-400-12.cnf"))));
        storedEstimates();
        answerSets();
        failures();
        // A switch over one of these may have no default.
        print(List.of(Order.values()), List.of(Finding.Kind.values()));
        print(List.of(Explanation.Kind.values()), List.of(Explanation.Origin.values()));
        print(List.of(Search.Strategy.values()), List.of(Search.Check.values()));
    }

    static void expressions() {
        Expression a = variable("a"), b = variable("b c");
        List<Expression> both = List.of(a, b);
        Expression.Sum sum = sum().plus(4, a).plus(-2, b);
        for (Expression rule : List.of(
                not(a), and(a, b), and(both), or(a, b), or(both), xor(a, b), xor(both), implies(a, b), iff(a, b),
                atLeast(1, a, b), atLeast(2, both), atMost(1, a, b), atMost(0, both), exactly(1, a, b), exactly(2, both),
                sum.atLeast(3), sum.atMost(2), sum.exactly(2), parse("a => a => !a"))) {
            Expression reread = parse(rule.toString());
            Formula<String> formula = Formula.<String>builder()
                    .hard(rule).add("a", a).add("!a", not(a)).add("b", b).add("!b", not(b)).build();
            print(rule, reread.equals(rule), reread.hashCode() == rule.hashCode(), sorted(Muster.of(formula).muses().stream()));
        }
    }

    static void formulas() throws IOException {
        Formula<String> built = Formula.<String>builder()
                .hard("Snow => Tent").add("light", "!Tent").add("again", not(variable("Tent"))).weight("light", 3).build()
                .assume("wish", "Snow").assume("other", variable("Tent"));
        print(built.groups(), built.text("light"), built.place("light"), built.weight("light"), built.largestId());
        print(built.hasEqualGroups(), built.mergeEqual().groups(), built.mergeEqual().weight("light"));
        print(sorted(Muster.of(built.hard(Set.of("wish")).without(List.of("again"))).muses().stream()));
        print(built.whyNothingIsSoft().isPresent(), built.hard(built.groups()).whyNothingIsSoft().isPresent());

        Path tour = HOME.resolve("files/tour.uvl");
        Formula.Imports imports = path -> Formula.Imports.beside(tour).open(path);
        Formula<Integer> model = Formula.read(text(Files.readString(tour)), "tour.uvl", imports);
        Formula.Place place = model.place(14).orElseThrow();
        print(model.groups(), model.largestId(), model.text(14), place.file(), place.line(), place.equals(new Formula.Place("lamp.uvl", 4)));

        Formula<Integer> opb = Formula.read(text("min: +1 x1 ;\n+1 x1 +2 ~x2 >= 3 ;\n+1 x1 -1 x2 <= 0 ;\n"));
        print(opb.notes().size(), opb.text(1), Muster.of(opb).one());
        print(Muster.of(Formula.read(text("p knf 3 3\nk 2 1 2 3 0\n-1 0\n-2 0\n"))).one());
    }

    static void orders(Muster<Integer> muster) {
        for (Order order : List.of(Order.SIZE, Order.WEIGHT, Order.PREFERENCE))
            print(order, muster.order(order).muses().stream().toList(), muster.order(order).limit(1).repairs().stream().toList());
        print(muster.containing(3).core(), muster.containing(3).count(), muster.smallest().lowerBound());
        print(muster.engine(Engine.ASP).sat4jChecks(true).count(), muster.countRepairs());
    }

    static void menus(Muster<Integer> muster) {
        print(sorted(muster.repairMenus().value().stream().map(menu -> sorted(menu.stream()))), muster.countRepairs());
    }

    static void wishes(PreparedModel<Integer> bike) {
        print(bike.timeout(Duration.ofHours(1)).add(100, "Carbon").isConsistent(), new TreeMap<>(bike.forced().value()));
        print(bike.conflict(), bike.why("Lights").status(), bike.why(variable("Steel")).value().counterExample());
        bike.add(101, variable("Rack"));
        print(bike.wishes(), bike.isConsistent(), bike.conflict(), bike.forced(), bike.formula().groups());
        print(sorted(bike.conflicts().stream()), sorted(bike.repairs().stream()), bike.muster().count());
        print(bike.bestRepair().value().orElseThrow().size(), bike.explain(List.of(15, 100, 101)).value().orElseThrow().groups());
        print(bike.retract(101), bike.retract(101), bike.wishes(), bike.isConsistent().value());
        bike.retractAll();
        for (Finding<Integer> finding : bike.audit().value()) {
            print(finding, finding.kind(), finding.name(), finding.group(), finding.reason());
            print(sorted(bike.explain(finding).value().orElseThrow().rules().stream()));
        }
        print(bike.timeout(Duration.ZERO).isConsistent());
    }

    static void reasons(Muster<Integer> bike) {
        print(bike.audit().status(), bike.audit().value().size(), bike.explain(List.of(14, 15)));
        print(bike.why(variable("Rack")).value().reason(), bike.why(variable("Rack")).status());
        Why<Integer> why = bike.why("Frame").value();
        Explanation<Integer> reason = why.reason().orElseThrow();
        print(why.equals(new Why<>(why.reason(), why.counterExample())), reason.groups());
        print(sorted(reason.rules().stream().map(rule -> List.of(rule.origin(), rule.group(), rule.text(), rule.file(), rule.line()))));
        Explanation.Step<Integer> last = reason.steps().get(reason.steps().size() - 1);
        print(last.number() == reason.steps().size(), last.depth(), last.kind(), last.name().isEmpty(), last.rule().isPresent());
    }

    /** The texts, of steps that no search chose. */
    static void wording() {
        Explanation.Rule<String> wish = new Explanation.Rule<>(Explanation.Origin.WISH, Optional.of("w"), "a", "", 0);
        Explanation.Rule<String> denial = new Explanation.Rule<>(Explanation.Origin.DENIAL, Optional.empty(), "b & c", "", 0);
        Explanation.Rule<String> named = new Explanation.Rule<>(Explanation.Origin.MODEL, Optional.of("m"), "b => c", "", 0);
        Explanation.Rule<String> placed = new Explanation.Rule<>(Explanation.Origin.MODEL, Optional.empty(), "a => b", "p.uvl", 7);
        List<Explanation.Rule<String>> rules = List.of(named, placed, wish, denial);
        List<Explanation.Step<String>> steps = List.of(
                new Explanation.Step<>(1, 0, Explanation.Kind.VALUE, "a", true, Optional.of(wish), List.of()),
                new Explanation.Step<>(2, 1, Explanation.Kind.CASE, "b", false, Optional.empty(), List.of()),
                new Explanation.Step<>(3, 1, Explanation.Kind.CONTRADICTION, "", false, Optional.of(placed), List.of(1, 2)),
                new Explanation.Step<>(4, 0, Explanation.Kind.VALUE, "b", true, Optional.empty(), List.of(2, 3)),
                new Explanation.Step<>(5, 0, Explanation.Kind.VALUE, "c", true, Optional.of(named), List.of(4)),
                new Explanation.Step<>(6, 0, Explanation.Kind.CONTRADICTION, "", false, Optional.of(denial), List.of(4, 5)));
        for (Explanation.Step<String> step : steps) print(step.conclusion(), step.reason(), step.value(), step.from());
        print(new Explanation<>(List.of("m", "w"), rules, steps));
        print(new Explanation<>(List.of("m", "w"), rules, List.of()), Explanation.MOST_STEPS);
    }

    static void estimates(Muster<Integer> muster) throws IOException, ClassNotFoundException {
        Estimate fresh = muster.seed(5).estimate().value();
        figures("fresh", fresh);
        figures("fresh and stored", Estimate.pool(List.of(fresh, stored("exact"))));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(fresh);
        print(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
        print(muster.confidence(0.9).timeout(Duration.ZERO).estimate().value().confidence());

        Muster<Integer> paper = Muster.of(Formula.read(Path.of("src-test-data/formulas/paper.cnf")));
        for (EstimatedBlame<Integer> blame : paper.estimateBlame().value())
            print(blame.group(), blame.share(), blame.error(), blame.equals(new EstimatedBlame<>(1, 1, 0)));
        print(paper.sampleApproximately(3).stream().map(paper::verify).toList());
    }

    /** 77aedba wrote these. All but the first are of sparse-600-21.cnf, each with its own seed. Pooling reads all their runs. */
    static void storedEstimates() throws IOException, ClassNotFoundException {
        List<Estimate> all = new ArrayList<>();
        for (String name : List.of("exact", "statistical-1", "statistical-2", "withheld", "unbegun")) {
            Estimate estimate = stored(name);
            figures(name, estimate);
            figures(name + " pooled alone", Estimate.pool(List.of(estimate)));
            all.add(estimate);
        }
        figures("statistical", Estimate.pool(all.subList(1, 3)));
        figures("all of one formula", Estimate.pool(all.subList(1, 5)));
        refused("two formulas", () -> Estimate.pool(List.of(all.get(0), all.get(2))));
        refused("one seed", () -> Estimate.pool(List.of(all.get(1), all.get(1))));
    }

    static Estimate stored(String name) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(HOME.resolve("estimates/" + name + ".ser")))) {
            return (Estimate) in.readObject();
        }
    }

    static void figures(String name, Estimate estimate) {
        print(name + ":", estimate.isExact(), estimate.found(), estimate.atLeast(), estimate.confidence(),
                estimate.low(), estimate.value(), estimate.high(), estimate.reason().isPresent());
    }

    static void answerSets() {
        Program.Builder builder = Program.builder();
        int tea = builder.atom("tea"), coffee = builder.atom("coffee"), milk = builder.atom("milk");
        builder.add(Rule.of(tea, coffee)).add(Rule.choice(milk).when(coffee));
        Search search = Search.of(builder.build());
        Consequences brave = search.brave(), cautious = search.assuming(milk).cautious();
        print(brave.names(), brave.undecided(), brave.isSatisfiable(), brave.optimum(), brave.status(), brave.statistics().isEmpty());
        print(cautious, new String(cautious.toBytes(), StandardCharsets.UTF_8));
        print(search.projectedOn(tea).answerSets().stream().count(), sorted(search.projected().answerSets().stream()));

        Program priced = builder.minimize(tea, 2, 0).minimize(coffee, 3, 0).minimize(milk, -2, 0).minimize(tea, 0, 1).build();
        for (Search.Strategy strategy : List.of(Search.Strategy.BOTH, Search.Strategy.CORES, Search.Strategy.IMPROVING))
            for (Search.Check check : List.of(Search.Check.QUICK, Search.Check.SAT4J))
                try (AnswerSets sets = Search.of(priced).strategy(strategy).check(check).allOptimal().answerSets()) {
                    for (AnswerSet set : sets) print(new String(set.toBytes(), StandardCharsets.UTF_8), set.costs());
                    print(priced.hasCosts(), sets.optimum());
                }
    }

    static void failures() throws IOException {
        try {
            Formula.read(text("features\n    A\nconstraints\n    A =>\n"));
        } catch (InputException e) {
            print(e.line(), e instanceof FormulaException, new InputException(3, "why").getMessage());
        }
        Formula<String> formula = Formula.<String>builder().add("rule", "a").build();
        refused("no expression", () -> parse("a &"));
        refused("unknown name", () -> formula.assume("wish", "b"));
        refused("taken group", () -> Muster.of(formula).prepare().add("rule", "a"));
        refused("unknown group", () -> Muster.of(formula).containing("other"));
        refused("confidence", () -> Muster.of(formula).confidence(1));
    }

    static void refused(String what, Runnable call) {
        try {
            call.run();
        } catch (IllegalArgumentException e) {
            print("refused:", what);
        }
    }

    static InputStream text(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static List<String> sorted(Stream<?> items) {
        return items.map(String::valueOf).sorted().toList();
    }

    static void print(Object... items) {
        System.out.println(Stream.of(items).map(String::valueOf).collect(Collectors.joining(" ")));
    }
}
