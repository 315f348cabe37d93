package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;

/**
 * The experiments of one file. If it has {@code parts}, each is one, and a page gathers their claims and figures.
 *
 * @param page the name of that page's file, or the empty text
 */
public record Paper(String page, String title, String about, List<Study> parts) {
    private static final int MOST_PARTS = 50;
    private static final List<String> OWN_KEYS = List.of("name", "title", "about", "parts");

    public static Paper read(Path file, Registry registry, Consumer<String> notes) {
        Node root = YamlFile.read(file);
        // A pipe is no source, since one path can serve many experiments.
        String source = Files.isRegularFile(file) ? file.toAbsolutePath().toString() : "";
        List<String> known =
                Stream.concat(ExperimentFile.KEYS.stream(), Stream.of("parts")).toList();
        Fields fields = new Fields(root, "an experiment", known);
        if (fields.optional("parts").isEmpty()) {
            return new Paper("", "", "", List.of(ExperimentFile.read(file, source, root, registry, notes)));
        }
        String name = fields.text("name");
        List<Study> parts = new ArrayList<>();
        for (Node part : Values.some(fields.required("parts"), "parts", MOST_PARTS)) {
            // A part has the file's keys, but for those that it sets itself.
            Map<String, Node.Entry> keys = new HashMap<>();
            root.entries("an experiment").forEach(entry -> keys.put(entry.key().value(), entry));
            OWN_KEYS.forEach(keys::remove);
            part.entries("a part").forEach(entry -> keys.put(entry.key().value(), entry));
            keys.computeIfPresent("name", (key, own) -> {
                String whole = name + "-" + own.value().text(key);
                return new Node.Entry(
                        own.key(), new Node.Scalar(part.file(), own.value().line(), whole));
            });
            Node merged = new Node.Mapping(part.file(), part.line(), List.copyOf(keys.values()));
            parts.add(ExperimentFile.read(file, source, merged, registry, notes));
        }
        return new Paper(name + ".md", fields.text("title", name), fields.text("about", ""), parts);
    }

    /** The paper that {@code reproduce} runs, whose experiments the jar carries. */
    public static Paper bundled(Registry registry, Consumer<String> notes) {
        Fields fields = new Fields(
                YamlFile.bundled("configs/reproduce.yaml"), "the paper", List.of("title", "about", "experiments"));
        List<Study> parts = new ArrayList<>();
        for (Node item : fields.required("experiments").items()) {
            String name = item.text("an experiment");
            Node root = YamlFile.bundled("experiments/" + name + ".yaml");
            parts.add(ExperimentFile.read(Path.of(name), Study.BUNDLED, root, registry, notes));
        }
        return new Paper("README.md", fields.text("title"), fields.text("about"), parts);
    }

    public List<String> names() {
        return parts.stream().map(part -> part.experiment().name()).toList();
    }
}
