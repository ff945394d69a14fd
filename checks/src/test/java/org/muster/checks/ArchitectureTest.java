package org.muster.checks;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.cycle_detection.CycleDetector;
import com.tngtech.archunit.library.cycle_detection.Edge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout that docs/contributing.md shows, and the rules that let the library run in a restricted JVM. */
class ArchitectureTest {
    /** A package, with those below it, may use its own layer and the earlier ones. */
    private record Layer(String module, String packages) {}

    private record Call(JavaCodeUnit getOrigin, JavaCodeUnit getTarget) implements Edge<JavaCodeUnit> {}

    private static final List<Layer> LAYERS = List.of(
            new Layer("solver", "solver.work"),
            new Layer("solver", "solver.cdcl"),
            new Layer("solver", "solver.(linear|simplex|cutting)"),
            new Layer("solver", "solver.(simplify|optimise|check|asp)"),
            new Layer("solver", "solver"),
            new Layer("formula", "formula"),
            new Layer("encoder", "encoder"),
            new Layer("enumerator", "enumerator"),
            new Layer("enumerator", "family"),
            new Layer("enumerator", "schedule"),
            new Layer("enumerator", "engine"),
            new Layer("enumerator", "run"),
            new Layer("enumerator", "query"),
            new Layer("enumerator", "estimate"),
            new Layer("explainer", "tuning"),
            new Layer("explainer", "reason"),
            new Layer("explainer", "steps|sums"),
            new Layer("explainer", "words|proof"),
            new Layer("explainer", "prover"),
            new Layer("explainer", "prepared"),
            new Layer("explainer", "audit"),
            new Layer("api", ""),
            new Layer("cli", "cli"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/muster/bench/"))
            .importPackages("org.muster");
    private static final JavaClasses LIBRARY = PRODUCT.that(resideOutsideOfPackage("org.muster.cli.."));

    /** The first layer that names the package or one above it. */
    private static int layerOf(JavaClass type) {
        String name = type.getPackageName().replaceFirst("org\\.muster\\.?", "");
        return IntStream.range(0, LAYERS.size())
                .filter(i -> name.matches("(" + LAYERS.get(i).packages() + ")(\\..*)?"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
    }

    @Test
    void layersDependDownwardsOnly() {
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getName().startsWith("org.muster."))
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                        .toList());
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void eachPackageLiesInItsModuleAndSaysWhatItOwns() {
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .map(type -> Path.of(
                                LAYERS.get(layerOf(type)).module(),
                                "src/main/java",
                                type.getPackageName().replace('.', '/'),
                                "package-info.java"))
                        .distinct()
                        .filter(Files::notExists)
                        .toList());
    }

    @Test
    void theManualNamesEachPackage() throws IOException {
        String page = Files.readString(Path.of("docs/contributing.md"));
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .filter(name -> Stream.of("`", ".")
                                .noneMatch(start -> page.contains(start + name.replaceFirst(".*\\.", "") + "`")))
                        .toList());
    }

    private static void forbidUse(String users, String used) {
        noClasses()
                .that()
                .haveNameMatching(users)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(used)
                .check(PRODUCT);
    }

    @Test
    void enginesKnowNothingOfHowTheyAreScheduled() {
        forbidUse(
                ".*\\.engine\\..*",
                ".*\\.schedule\\.(?!(EngineType|RunningEngine|Context|Plan|Ledger|Claim|ClaimFeed|RecentYield)\\b).*");
    }

    private static List<String> callersOf(Predicate<JavaAccess<?>> isTarget) {
        return LIBRARY.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(isTarget)
                .map(access -> access.getOriginOwner().getSimpleName())
                .distinct()
                .sorted()
                .toList();
    }

    /** Those outside the solver's module. */
    private static List<String> creatorsOf(String type) {
        return callersOf(access -> access.getTargetOwner().getName().equals("org.muster." + type)
                && access.getName().equals("<init>")
                && !access.getOriginOwner().getPackageName().startsWith("org.muster.solver"));
    }

    /** {@code FormulaSolver} and {@code GrowingSolver} are the seam. The others search among sets of groups, or for autarkies. */
    @Test
    void onlyTheSeamLoadsAFormulaIntoASolver() {
        assertEquals(
                List.of(
                        "ExploredMap",
                        "FormulaSolver",
                        "GrowingSolver",
                        "H2SizeBounds",
                        "LeanKernel",
                        "Projection",
                        "Selection"),
                creatorsOf("solver.cdcl.Solver"));
        forbidUse("org\\.muster\\.(?!solver\\.|formula\\.subsets\\.).*", ".*\\.(GroupSolver|CuttingPlanes)");
    }

    @Test
    void questionsReachTheEnginesThroughOneSearch() {
        forbidUse("(?!.*\\.(schedule\\..*|MusSearch)$).*", ".*\\.schedule\\.Scheduler");
        assertEquals(List.of("Run", "SliceDiagrams"), creatorsOf("family.NodeAllowance"));
    }

    @Test
    void arithmeticIsTheSameOnEveryMachine() {
        assertEquals(
                List.of(),
                callersOf(access -> access.getTargetOwner().isEquivalentTo(Math.class)
                        && access.getName().matches("exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?")));
    }

    @Test
    void noTwoClassesShareAName() {
        Set<String> names = new HashSet<>();
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info") && !names.add(name))
                        .toList());
    }

    @Test
    void onlyTheAspEngineKnowsThePaper() {
        forbidUse(".*\\.engine\\.(?!asp\\.).*", "org\\.muster\\.(encoder|solver\\.asp)\\..*");
    }

    @Test
    void theCommandUsesThePublicApiAlone() {
        forbidUse("org\\.muster\\.cli\\..*", "org\\.muster\\.(?!cli\\.|(solver\\.)?[A-Z]).*");
    }

    /** The command's jar leaves out the other packages of fastutil. */
    @Test
    void theLibraryUsesLittleElse() {
        classes()
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                        "java..",
                        "org.muster..",
                        "org.jspecify..",
                        "org.sat4j..",
                        "it.unimi.dsi.fastutil",
                        "it.unimi.dsi.fastutil.[ints|longs|objects]"))
                .check(LIBRARY);
        forbidUse("(?!.*Sat4jOracle).*", "org\\.sat4j\\..*");
    }

    private static void forbidAccess(String pattern, String exceptIn) {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\." + exceptIn)
                .should()
                .accessTargetWhere(describe(
                        pattern,
                        (JavaAccess<?> access) ->
                                access.getTarget().getFullName().matches(pattern + ".*")))
                .check(LIBRARY);
    }

    @Test
    void nothingReachesOutOfTheJvmOrStartsAThread() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(java\\.net|java\\.lang\\.reflect|sun|jdk)\\..*|java\\.lang\\.(Process.*|ClassLoader)|java\\.util\\.(Timer|concurrent\\.(Executors|ForkJoinPool|CompletableFuture))|java\\.io\\.File.*")
                .check(LIBRARY);
        forbidAccess("java\\.lang\\.System\\.(?!arraycopy|nanoTime)", "-");
        forbidAccess("java\\.lang\\.Runtime\\.(?!getRuntime|maxMemory)", "-");
        forbidAccess("java\\.lang\\.Thread\\.(<init>|start)|java\\.lang\\.Class\\.forName|.*\\.parallel", "-");
        forbidAccess("java\\.nio\\.file\\.Files\\.(?!newInputStream)", "-");
    }

    @Test
    void onlyTheUsersLimitReadsTheClock() {
        forbidAccess("java\\.lang\\.System\\.nanoTime", "StopSignal");
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(LIBRARY);
    }

    @Test
    void noMethodIsNative() {
        noMethods().should().haveModifier(JavaModifier.NATIVE).check(LIBRARY);
    }

    /** Calls are followed to the method that they name, and not on to those that override it. */
    @Test
    void nothingIsRecursive() {
        List<JavaCodeUnit> units =
                LIBRARY.stream().flatMap(type -> type.getCodeUnits().stream()).toList();
        List<Call> calls = units.stream()
                .flatMap(unit -> unit.getCallsFromSelf().stream())
                .flatMap(call -> call.getTarget().resolveMember().stream()
                        .filter(target -> LIBRARY.contain(target.getOwner().getName()))
                        .map(target -> new Call(call.getOrigin(), target)))
                .distinct()
                .toList();
        assertEquals(
                List.of(),
                calls.stream()
                        .filter(call -> call.getOrigin().equals(call.getTarget()))
                        .toList());
        assertEquals(List.of(), List.copyOf(CycleDetector.detectCycles(units, calls)));
    }
}
