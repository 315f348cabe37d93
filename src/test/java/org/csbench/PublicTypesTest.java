package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Each public type is a promise, so none is added by accident. */
class PublicTypesTest {
    @Test
    void thePublicTypesAreTheOnesPromised() {
        assertThat(new ClassFileImporter()
                                .withImportOption(location -> !location.contains("/internal/"))
                                .importPath("target/classes")
                                .stream()
                                .filter(type -> !type.getPackageName().contains(".internal"))
                                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                                .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "ConfidenceSequence",
                        "Builder",
                        "IntervalSequence",
                        "QuantileSequence",
                        "PolicySequence",
                        "Builder",
                        "Builder",
                        "NamedMethod",
                        "QuantileMethod",
                        "PolicyMethod",
                        "PolicyEstimator",
                        "RegionSequence",
                        "Builder",
                        "Region",
                        "VectorMethod",
                        "VectorEstimator",
                        "Interval",
                        "Methods",
                        "SequenceBuilder",
                        "Side",
                        "Arguments",
                        "Bettor",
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
