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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final String[] LIBRARY = {"org.csbench", "org.csbench.spi", "..internal.core..", "..internal.math.."
    };

    @Test
    void theInternalPackagesFormNoCycle() {
        slices().matching("org.csbench.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "core, math",
        "math, core.text",
        "io, core.text",
        "output, core.text io",
        "reader, core.text io",
        "external, core math io problems.laws",
        "problems, core math io reader external harness.results",
        "harness, core math io output external problems",
        "harness.ranking, core.text io output harness.results",
        "analysis, core math io output reader problems.laws"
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
                .resideInAnyPackage("..harness.kinds..", "..harness.ranking..", "..harness.leaderboard..")
                .should()
                .dependOnClassesThat(resideInAPackage("..internal.problems.*")
                        .or(equivalentTo(ConfidenceSequence.class))
                        .or(equivalentTo(Methods.class)))
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoOptionalDependencyFileOrClock() {
        var library = resideInAnyPackage(LIBRARY);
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
