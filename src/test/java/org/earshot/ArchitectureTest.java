package org.earshot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.work.Algorithm;
import org.earshot.work.StoredAs;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to the layers of docs/architecture.md. */
class ArchitectureTest {
    /** From the top. A package imports only from rows below its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("server", "api", "benchmark"),
            List.of("runtime"),
            List.of("command"),
            List.of("store", "report"),
            List.of("study"),
            List.of("inference"),
            List.of("model"),
            List.of("sampling"),
            List.of("template"),
            List.of("cues"),
            List.of("formats"),
            List.of("option"),
            List.of("sphere", "table", "work", "statistics"),
            List.of("problem"));

    private static final int MOST_FILES = 25;

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.earshot");

    @Test
    void packagesImportOnlyFromRowsBelow() {
        List<String> upward = CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.earshot."))
                .filter(use -> !layer(use.getOriginClass()).equals(layer(use.getTargetClass())))
                .filter(use -> row(layer(use.getTargetClass())) <= row(layer(use.getOriginClass())))
                .map(use -> use.getDescription())
                .toList();
        assertThat(upward).isEmpty();
    }

    @Test
    void packagesWithinALayerFormNoCycle() {
        slices().matching("org.earshot.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(files().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void noFolderHoldsMuchOverTwentyFiles() {
        assertThat(files().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((folder, files) -> assertThat(files).as(folder).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void everyAlgorithmIsStoredUnderALabelOfItsOwn() {
        List<JavaClass> algorithms = CODE.stream()
                .filter(type -> !layer(type).equals("runtime"))
                .filter(type -> type.isAssignableTo(Algorithm.class) && !type.isInterface())
                .toList();
        assertThat(algorithms).isNotEmpty().allMatch(type -> type.isAnnotatedWith(StoredAs.class), "has @StoredAs");
        assertThat(algorithms.stream()
                        .map(type -> type.getAnnotationOfType(StoredAs.class).value()))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void nothingBelowTheRuntimeUsesAkkaOrThreads() {
        noClasses()
                .that()
                .resideInAnyPackage(below("runtime"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("akka..", "scala..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.(Timer|concurrent\\.(Executors|.*Executor|ForkJoinPool))")
                .orShould()
                .callMethod(Thread.class, "start")
                .check(CODE);
        assertThat(callsBelowTheRuntime("java.util.", Set.of("parallel", "parallelStream", "supplyAsync", "runAsync")))
                .isEmpty();
    }

    @Test
    void nothingBelowTheTerminalPrints() {
        noClasses()
                .that()
                .resideInAnyPackage(below("cli"))
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CODE);
    }

    /** These may differ in their last bit between processors and JDKs; StrictMath and FastMath do not. */
    @Test
    void noResultRestsOnThePlatformsTranscendentals() {
        Set<String> inexact = Set.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log",
                "log10", "log1p", "pow", "cbrt", "hypot");
        assertThat(callsBelowTheRuntime("java.lang.Math", inexact)).isEmpty();
    }

    private static Stream<JavaClass> files() {
        return CODE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static List<String> callsBelowTheRuntime(String owner, Set<String> methods) {
        return CODE.stream()
                .filter(type -> row(layer(type)) > row("runtime"))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().getName().startsWith(owner) && methods.contains(call.getName()))
                .map(call -> call.getDescription())
                .toList();
    }

    private static String[] below(String layer) {
        return ROWS.stream()
                .skip(row(layer) + 1L)
                .flatMap(List::stream)
                .map(name -> "org.earshot." + name + "..")
                .toArray(String[]::new);
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    private static int row(String layer) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(layer))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the package " + layer + " has no row"));
    }
}
