package org.csbench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.csbench.internal.io.Envelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final String[] LIBRARY = {
        "org.csbench",
        "org.csbench.spi",
        "..internal.text",
        "..internal.numerics",
        "..internal.engine..",
        "..internal.methods.."
    };

    @Test
    void theInternalPackagesFormNoCycle() {
        slices().matching("org.csbench.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "text, ''",
        "io, text",
        "numerics, ''",
        "engine, numerics",
        "methods, engine numerics text",
        "reader, text io",
        "distributions, text io reader numerics",
        "plot, text io",
        "page, text io",
        "plugin, text io engine distributions",
        "check, text io distributions numerics",
        "results, text io plot",
        "problems, text io numerics results distributions plugin check",
        "ranking, text io plot page results",
        "kinds, text io plot page results numerics problems ranking",
        "experiment, text io plot plugin results problems ranking kinds",
        "report, text io plugin plot page results problems ranking kinds distributions experiment check",
        "analysis, text io plot reader distributions numerics engine"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String[] below = Stream.of((name + " " + allowed).strip().split(" "))
                .map(each -> "..internal." + each + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("..internal." + name + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.csbench.internal..").and(resideOutsideOfPackages(below)))
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void theKindsTheRankingAndTheLeaderboardKnowNoProblem() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.kinds..", "..internal.ranking..", "..internal.report.leaderboard..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("..internal.problems.*", "..internal.distributions")
                        .or(equivalentTo(ConfidenceSequence.class))
                        .or(equivalentTo(Methods.class)))
                .check(CLASSES);
    }

    @Test
    void thePlugInInterfaceNamesNothingInternal() {
        noClasses()
                .that()
                .resideInAPackage("org.csbench.spi")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.csbench.internal..")
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoOptionalDependencyFileOrClock() {
        var library = resideInAnyPackage(LIBRARY).or(equivalentTo(Envelope.class));
        classes()
                .that(library)
                .should()
                .onlyDependOnClassesThat(library.or(resideInAnyPackage(
                        "java.lang..",
                        "java.util..",
                        "java.text",
                        "java.nio.charset",
                        "java.security",
                        "org.hipparchus..",
                        "org.jspecify..",
                        "com.google.auto.service")))
                .check(CLASSES);
        noClasses().that(library).should().callMethod(System.class, "nanoTime").check(CLASSES);
    }
}
