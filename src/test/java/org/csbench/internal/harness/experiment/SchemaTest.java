package org.csbench.internal.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.claims.ClaimKeys;
import org.csbench.internal.harness.kinds.FigureKeys;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.output.plot.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** An editor checks an experiment by the JSON Schema, and must agree with the parser. */
class SchemaTest {
    private static final Path FILE = Path.of("schema/experiment.schema.json");
    private static final List<String> SOUND =
            List.of("name: x", "horizon: 100", "seeds: 0", "distributions: constant:0", "methods: hedged");

    @TempDir
    Path directory;

    private static boolean schemaAccepts(String yaml) throws IOException {
        Schema schema =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(Files.readString(FILE));
        Object tree =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        return schema.validate(new ObjectMapper().writeValueAsString(tree), InputFormat.JSON)
                .isEmpty();
    }

    private boolean parserAccepts(String yaml) {
        try {
            return Studies.read(directory, yaml, Studies.registry())
                            .experiment()
                            .runCount()
                    > 0;
        } catch (BadInputException refused) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            name: a+b | false
            name: a b.c | true
            name: étude | true
            name: a. | false
            name: _a | false
            name: 2024 | true
            seeds: 1e3 | true
            seeds: 1_000 | true
            seeds: 0..4, 7 | true
            seeds: 1.5 | false
            seeds: -1 | false
            seeds: 1...3 | false
            seeds: [] | false
            horizon: 1e2 | true
            horizon: plan; plan: [5, 9] | true
            horizon: 0 | false
            horizon: 2.5 | false
            delta: [0.1, 1e-3] | true
            delta: 1 | false
            kind: Coverage | true
            kind: cover | false
            kind: wealth | false
            kind: WEALTH; at: 5 | true
            kind: wealth; at: 5; baseline: hedged | false
            kind: coverage; at: 5 | false
            kind: stopping | false
            kind: stopping; stop-width: 0.1 | true
            kind: stopping; stop-width: 0.1; max-seconds: 1 | false
            stop-excludes: 0.1 | false
            side: Lower; plan: 50 | true
            side: left | false
            plan: 0 | false
                plan: [10, 1e2] | true
                plan: [] | false
                population: [50, 1e2] | true
                errors: distributions | true
                errors: runs | false
                kind: coverage; errors: seeds | false
                kind: gate | true
                kind: gate; at: 5 | false
                distributions: bernoulli:0.5; kind: stopping; stop-gap: [2, 0.5]; baseline: hedged | true
                distributions: bernoulli:0.5; kind: stopping; stop-gap: 0 | false
                problem: mean | true
                problem: median | false
            colour: red | false
            styles: {hedged: {colour: '#000000', dash: Dotted}} | true
            styles: {hedged: {colour: red}} | false
            figures: {name: f, panels: Suite, width: column, letters: panels, bands: true} | true
            figures: {name: f, panels: width, width: 1} | false
            figures: {name: f, panels: width, width: 4.5, axes: {width: {y-limits: [0.1, 1]}}} | true
            figures: {name: f, panels: width, axes: {width: {y-limits: [1]}}} | false
            figures: {name: f, panels: width, axes: {wide: {title: a}}} | false
            kind: coverage; figures: {name: f, panels: misses} | true
            claims: {says: a, methods: hedged, at-most: 0.5} | true
            claims: [{says: a, methods: hedged, measure: Misses, from: 1e1}] | true
            claims: {says: a, methods: hedged, measure: height} | false
            claims: {says: a, methods: hedged, at-most: 0} | false
            claims: {methods: hedged, at-most: 1} | false
            kind: gate; claims: {says: a, methods: hedged} | false
            figures: none | true
            figures: {name: f} | false
            """)
    void bothGiveTheSameVerdict(String lines, boolean sound) throws IOException {
        String yaml = Stream.concat(
                        SOUND.stream().filter(line -> !lines.startsWith(line.split(" ")[0])),
                        Stream.of(lines.split("; ")))
                .collect(Collectors.joining("\n"));
        assertThat(parserAccepts(yaml)).as("the parser").isEqualTo(sound);
        assertThat(schemaAccepts(yaml)).as("the schema").isEqualTo(sound);
    }

    @Test
    void itAcceptsEveryBundledExperiment() throws IOException {
        try (Stream<Path> files = Stream.concat(
                Files.walk(Path.of("experiments")).filter(Files::isRegularFile),
                Stream.of(Path.of("configs/template.yaml")))) {
            for (Path file : files.toList()) {
                assertThat(schemaAccepts(Files.readString(file)))
                        .as(file.toString())
                        .isTrue();
            }
        }
    }

    @Test
    void itHasTheParsersKeysAndChoices() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(FILE.toFile());
        Map.of(
                        "",
                        Stream.concat(ExperimentFile.KEYS.stream(), Stream.of("parts"))
                                .toList(),
                        "/definitions/part",
                        ExperimentFile.KEYS,
                        "/definitions/claim",
                        ClaimKeys.KEYS,
                        "/definitions/figure",
                        FigureKeys.FIGURE_KEYS,
                        "/definitions/row",
                        FigureKeys.ROW_KEYS,
                        "/definitions/axes",
                        FigureKeys.AXES_KEYS)
                .forEach((path, keys) -> assertThat(
                                schema.at(path + "/properties").fieldNames())
                        .toIterable()
                        .hasSameElementsAs(keys));
        Map.of(
                        "/properties/kind",
                        Kinds.ALL.stream().map(kind -> kind.name),
                        "/definitions/panel",
                        Stream.of(FigurePlan.View.values()).map(Node::word),
                        "/definitions/style/properties/dash",
                        Stream.of(Style.Dash.values()).map(Node::word))
                .forEach((path, words) -> assertThat(
                                schema.at(path + "/anyOf/0/enum").valueStream().map(JsonNode::asText))
                        .hasSameElementsAs(words.toList()));
    }

    @Test
    void aMergeKeyIsRefusedByItsName() {
        Assertions.assertThatThrownBy(() -> Studies.read(directory, "sets: &a {x: hr}; <<: *a", Studies.registry()))
                .hasMessageContaining("line 2: YAML merge keys");
    }
}
