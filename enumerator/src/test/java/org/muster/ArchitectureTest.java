package org.muster;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The rules that let the four library modules run in a restricted JVM, and their layering. */
class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(
                    location -> !location.contains("/org/muster/cli/") && !location.contains("/org/muster/bench/"))
            .importPackages("org.muster");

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
    void noMethodIsNativeOrCallsItself() {
        for (JavaMethod method :
                LIBRARY.stream().flatMap(type -> type.getMethods().stream()).toList()) {
            assertFalse(method.getModifiers().contains(JavaModifier.NATIVE), method.getFullName());
            assertTrue(
                    method.getMethodCallsFromSelf().stream()
                            .noneMatch(call -> call.getTarget().getFullName().equals(method.getFullName())),
                    method.getFullName());
        }
    }

    @Test
    void layersDependDownwardsOnly() {
        classes()
                .that()
                .resideInAPackage("org.muster.solver..")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching("(?!org\\.muster\\.(?!solver)).*")
                .check(LIBRARY);
        classes()
                .that()
                .resideInAPackage("org.muster.encoder..")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching("(?!org\\.muster\\.(?!solver|formula|encoder)).*")
                .check(LIBRARY);
        slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
        noClasses()
                .that()
                .haveNameNotMatching(".*Sat4jOracle.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.sat4j..")
                .check(LIBRARY);
    }
}
