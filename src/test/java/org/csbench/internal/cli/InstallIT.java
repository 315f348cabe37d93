package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.csbench.Methods;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

/** What a user installs: the launcher, and the library with its sources and Javadoc. */
class InstallIT {
    @TempDir
    Path directory;

    private static Path origin(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static List<String> entries(Path jar) throws Exception {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    @Tag("slow")
    void theLauncherAndCompletionWorkFromAnyPrefix() throws Exception {
        Outcome outcome = Spawned.run(
                directory,
                """
                make -s -C "$PROJECT" -o target/csbench.jar install PREFIX="$PWD/a prefix"
                ln -s "a prefix/bin/csbench" link
                ./link sample constant:0.5 --size 1
                CSBENCH_OPTS='-Xshare:on -XX:+PrintFlagsFinal' ./link --version | grep -c csbench.jsa
                touch -d yesterday "a prefix/lib/csbench/csbench.jar"
                ./link sample constant:0.25 --size 1
                set +e
                source "a prefix/share/bash-completion/completions/csbench"
                COMP_WORDS=(csbench interval --stop-w) COMP_CWORD=2 COMP_LINE='csbench interval --stop-w'
                _complete_csbench
                echo "${COMPREPLY[@]}"
                make -s -C "$PROJECT" uninstall PREFIX="$PWD/a prefix"
                find "a prefix" -type f
                """);
        assertThat(outcome.succeeded().out().lines()).containsExactly("0.5", "1", "0.25", "--stop-width");
    }

    @Test
    void everyMethodRunsOnTheLibraryHipparchusAndJSpecifyAlone() throws Exception {
        String example = Manual.blocks(Path.of("docs/library.md"), "java");
        Files.writeString(
                directory.resolve("Service.java"),
                """
                import org.csbench.*;

                public class Service {
                    public static void main(String[] args) {
                        %s
                        for (String method : Methods.standard().variants()) {
                            ConfidenceSequence sequence = ConfidenceSequence.builder(method).delta(0.001).plan(300).build();
                            new java.util.Random(0).doubles(300).forEach(sequence::observe);
                            System.out.println(method + " " + (sequence.interval().width() < 0.9));
                        }
                    }
                }
                """
                        .formatted(example));
        String classPath = Stream.of(origin(Methods.class), origin(Gamma.class), origin(Nullable.class))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Outcome outcome = Spawned.run(
                directory,
                """
                "${JAVA}c" -cp '%1$s' Service.java
                "$JAVA" --limit-modules java.base -cp '%1$s':. Service
                """
                        .formatted(classPath));
        assertThat(outcome.succeeded().out())
                .startsWith("Interval[lower=")
                .contains("fast-up true", "hedged true", "lbup:3 true")
                .doesNotContain("false");
    }

    @Test
    void mavenGivesAUserOnlyThoseTwoLibraries() throws Exception {
        NodeList names = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/project/dependencies/dependency[not(optional='true') and not(scope)]/artifactId",
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new File("pom.xml")),
                        XPathConstants.NODESET);
        assertThat(IntStream.range(0, names.getLength())
                        .mapToObj(i -> names.item(i).getTextContent()))
                .containsExactlyInAnyOrder("hipparchus-core", "jspecify");
    }

    @Test
    void theLibraryComesWithSourcesAndJavadocAndWithoutSpark() throws Exception {
        String library = origin(Methods.class).toString();
        assertThat(entries(Path.of(library.replaceFirst("\\.jar$", "-sources.jar"))))
                .contains("org/csbench/Interval.java");
        assertThat(entries(Path.of(library.replaceFirst("\\.jar$", "-javadoc.jar"))))
                .contains("org/csbench/ConfidenceSequence.html", "org/csbench/spi/Method.html")
                .noneMatch(name -> name.contains("internal"));
        assertThat(entries(Path.of(library))).noneMatch(name -> name.contains("spark"));
        assertThat(entries(Spawned.JAR)).noneMatch(name -> name.contains("spark"));
    }
}
