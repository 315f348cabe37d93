package org.csbench.internal.problems;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.csbench.Methods;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.external.BetRules;
import org.csbench.internal.external.Generators;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** A problem as a command knows it: with the methods and the distributions that the user added. */
public record Problem(Testbed testbed, Catalogue catalogue, Generators generators) {
    /** What a generator is asked for at a time where no experiment gives a length. */
    private static final long USUAL_HORIZON = 10_000;

    /** One for each estimand that has a testbed, in their order. */
    public static List<Problem> all(Methods methods, Generators generators) {
        return ServiceLoader.load(Testbed.class, Testbed.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .map(testbed -> new Problem(testbed, new Catalogue(methods, family(testbed)), generators))
                .sorted(Comparator.comparing(problem -> Estimand.ALL.indexOf(problem.catalogue.estimand())))
                .toList();
    }

    private static String family(Testbed testbed) {
        return testbed.name().split(":", 2)[0];
    }

    /** Its name without any argument. */
    public String family() {
        return family(testbed);
    }

    public String name() {
        return testbed.name();
    }

    public boolean isMean() {
        return name().equals(Estimand.MEAN);
    }

    public Problem with(String argument) {
        return new Problem(testbed.with(argument), catalogue, generators);
    }

    /** The usual forms of its methods, which {@code $all} stands for. */
    public List<String> methods() {
        return catalogue.variants();
    }

    public String canonical(String method) {
        return catalogue.canonical(method);
    }

    public MethodInfo describe(String method) {
        return catalogue.describe(method);
    }

    /** Whether a name, with its arguments, is one of its methods. */
    public boolean knows(String method) {
        return holds(catalogue, method);
    }

    /** The usual forms of those that the user brought. */
    public List<String> added() {
        return methods().stream().filter(this::isAdded).toList();
    }

    /** Whether the user brought the method. */
    public boolean isAdded(String method) {
        return !holds(new Catalogue(Methods.standard(), catalogue.estimand()), method);
    }

    private static boolean holds(Catalogue catalogue, String method) {
        try {
            catalogue.choose(method);
            return true;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** Whether a method that the user brought only chooses bets, and csbench plays them under these very settings. */
    public boolean playsBets(String method, Design design) {
        try {
            return BetRules.arePlayed(catalogue.setup(method, design.apply(Options.USUAL)));
        } catch (RuntimeException cannotStart) {
            return false;
        }
    }

    /** Why a program does not start, if it does not. It has then declared nothing. */
    public Optional<String> breakdown(String method) {
        try {
            catalogue
                    .setup(method, Options.USUAL.withPlan(1).withMaxWeight(2))
                    .start()
                    .close();
            return Optional.empty();
        } catch (RuntimeException failure) {
            return Optional.ofNullable(failure.getMessage())
                    .filter(any -> describe(method).has(Feature.EXTERNAL));
        }
    }

    /** Reads the name of a distribution. The relative path of a data file starts at the base. */
    public Scenario scenario(String distribution, Path base) {
        return scenario(distribution, base, USUAL_HORIZON);
    }

    /** The same, for streams of a known length, which a user's own generator is told. */
    public Scenario scenario(String distribution, Path base, long horizon) {
        return testbed.scenario(
                distribution, catalogue, name -> Distributions.parse(name, base, generators.ofLength(horizon)));
    }
}
