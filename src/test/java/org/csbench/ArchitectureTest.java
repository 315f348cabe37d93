package org.csbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final String[] CORE = {
        "org.csbench", "org.csbench.spi", "..internal.inversion", "..internal.numerics"
    };
    private static final String[] METHODS = {"..internal.methods", "..internal.wealth"};

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("text")
                .definedBy("..internal.text")
                .layer("core")
                .definedBy(CORE)
                .layer("methods")
                .definedBy(METHODS)
                .layer("plugin")
                .definedBy("..internal.plugin")
                .layer("data")
                .definedBy("..internal.data..")
                .layer("check")
                .definedBy("..internal.check")
                .layer("results")
                .definedBy("..internal.results..")
                .layer("experiment")
                .definedBy("..internal.experiment..")
                .layer("report")
                .definedBy("..internal.report..")
                .layer("analysis")
                .definedBy("..internal.analysis..")
                .layer("cli")
                .definedBy("..internal.cli..")
                .ensureAllClassesAreContainedInArchitecture()
                .whereLayer("text")
                .mayNotAccessAnyLayer()
                .whereLayer("core")
                .mayOnlyAccessLayers("text")
                .whereLayer("methods")
                .mayOnlyAccessLayers("core")
                .whereLayer("methods")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("plugin")
                .mayOnlyAccessLayers("text", "core")
                .whereLayer("data")
                .mayOnlyAccessLayers("text", "core")
                .whereLayer("check")
                .mayOnlyAccessLayers("core", "data")
                .whereLayer("results")
                .mayOnlyAccessLayers("text", "data")
                .whereLayer("experiment")
                .mayOnlyAccessLayers("text", "core", "plugin", "data", "results")
                .whereLayer("report")
                .mayOnlyAccessLayers("text", "results")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("text", "core", "data", "results", "report")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoOptionalDependencyFileOrClock() {
        String[] library = Stream.of(CORE, METHODS, new String[] {"..internal.text"})
                .flatMap(Stream::of)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(library)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.csbench..",
                        "java.lang..",
                        "java.util..",
                        "java.nio.charset",
                        "java.security",
                        "org.hipparchus..",
                        "org.jspecify..",
                        "com.google.auto.service")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(library)
                .should()
                .callMethod(System.class, "nanoTime")
                .check(CLASSES);
    }

    @Test
    void thePublicTypesAreTheOnesPromised() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "ConfidenceSequence",
                        "Interval",
                        "Methods",
                        "SequenceBuilder",
                        "Side",
                        "Arguments",
                        "Cost",
                        "Estimator",
                        "Feature",
                        "Gambler",
                        "Method",
                        "MethodInfo",
                        "Procedure",
                        "Settings",
                        "State");
    }
}
