package org.spindos.it;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SliceRule;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which module may use what. ArchUnit fails a rule that selects no class, so a renamed package cannot slip through. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.spindos");

    /** No module may name a plugin module: plugins are found at run time. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            Map.entry("model", List.of()),
            Map.entry("api", List.of("model")),
            Map.entry("sweeps", List.of("model", "api")),
            Map.entry("cpu", List.of("model", "api", "sweeps")),
            Map.entry("gpu", List.of("model", "api", "sweeps")),
            Map.entry("contract", List.of("model", "api")),
            Map.entry("sampling", List.of("model", "api")),
            Map.entry("epa", List.of("model", "api", "sampling")),
            Map.entry("wanglandau", List.of("model", "api", "sampling")),
            Map.entry("tempering", List.of("model", "api", "sampling")),
            Map.entry("exact", List.of("model", "api")),
            Map.entry("planting", List.of("model", "api")),
            Map.entry("formats", List.of("model", "api")),
            Map.entry("analysis", List.of("model", "api", "formats")),
            Map.entry("plots", List.of("model", "api", "formats", "analysis")),
            Map.entry("runtime", List.of("model", "api", "formats", "analysis")),
            Map.entry("spark", List.of("model", "api", "runtime")),
            Map.entry("cli", List.of("model", "api", "formats", "analysis", "plots", "runtime")));

    static Stream<String> modules() {
        return MAY_USE.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseBelowIt(String module) {
        noClasses()
                .that()
                .resideInAPackage(packageOf(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(modules()
                        .filter(other ->
                                !other.equals(module) && !MAY_USE.get(module).contains(other))
                        .map(ArchitectureTest::packageOf)
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void everyClassBelongsToAModuleWithRules() {
        classes()
                .should()
                .resideInAnyPackage(modules().map(ArchitectureTest::packageOf).toArray(String[]::new))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model", "api"})
    void whatPluginsBuildOnNeedsOnlyTheJdk(String module) {
        classes()
                .that()
                .resideInAPackage(packageOf(module))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.jspecify..", packageOf("model"), packageOf(module))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject.., runtime",
        "ch.qos.logback.., cli",
        "picocli.., cli",
        "com.google.common.jimfs.., cli",
        "org.jocl.., gpu",
        "org.apache.spark.., spark",
        "org.jfree.., plots",
        "org.apache.batik.., plots",
        "me.tongfei.progressbar.., cli"
    })
    void aFrameworkStaysInItsModule(String framework, String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf(module))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(framework)
                .check(PRODUCT);
        assertThat(PRODUCT.that(resideInAPackage(packageOf(module))).stream()
                        .flatMap(user -> user.getDirectDependenciesFromSelf().stream())
                        .anyMatch(use -> resideInAPackage(framework).test(use.getTargetClass())))
                .as("%s uses %s, or the rule guards nothing", module, framework)
                .isTrue();
    }

    /** An internal package may use the exported types of its module, which in turn call on it. */
    @Test
    void packagesAreFreeOfCycles() {
        SliceRule rule = SlicesRuleDefinition.slices()
                .matching("org.spindos.(**)")
                .should()
                .beFreeOfCycles();
        for (String module : MAY_USE.keySet()) {
            rule = rule.ignoreDependency(
                    resideInAPackage("org.spindos." + module + ".internal.."),
                    resideInAPackage("org.spindos." + module));
        }
        rule.check(PRODUCT);
    }

    @Test
    void theCommandLineUsesNoStatisticsOrChartLibrary() {
        noClasses()
                .that()
                .resideInAPackage(packageOf("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.commons..", "org.ejml..", "org.jfree..", "org.apache.batik..", "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        JavaClasses libraries = PRODUCT.that(DescribedPredicate.not(resideInAPackage(packageOf("cli"))));
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(libraries);
        noClasses().should().callMethod(System.class, "exit", int.class).check(libraries);
    }

    @Test
    void noExportMentionsAnInternalType() {
        List<JavaMember> exports = PRODUCT.stream()
                .filter(type -> isExported(type) && !type.getPackageName().matches("org.spindos.(cli|spark).*"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .toList();

        assertThat(exports)
                .isNotEmpty()
                .allSatisfy(member -> assertThat(member.getAllInvolvedRawTypes())
                        .as(member.getFullName())
                        .noneMatch(type -> type.getPackageName().contains(".internal")));
    }

    private static boolean isExported(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getPackageName().contains(".internal")
                && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
    }

    @Test
    void nothingLogsPastSlf4j() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.util.logging..")
                .check(PRODUCT);
    }

    private static String packageOf(String module) {
        return "org.spindos." + module + "..";
    }
}
