package org.csbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables under {@code reference/}. */
public final class Reference {
    private static final Pattern FIELD = Pattern.compile("(?:^|,)(?:\"([^\"]*)\"|([^,]*))");

    private Reference() {}

    /** The rows of a table, with its header first. */
    public static List<List<String>> table(String name) {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> FIELD.matcher(line)
                            .results()
                            .map(field -> field.group(1) == null ? field.group(2) : field.group(1))
                            .toList())
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Map<String, double[]> streams() {
        List<List<String>> rows = table("streams.csv");
        Map<String, double[]> streams = new LinkedHashMap<>();
        for (String name : rows.get(0)) {
            int column = rows.get(0).indexOf(name);
            streams.put(
                    name,
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row.get(column)))
                            .toArray());
        }
        return streams;
    }

    public static List<Map<String, String>> rows(String name) {
        List<List<String>> table = table(name);
        List<String> header = table.get(0);
        return table.stream()
                .skip(1)
                .map(row -> header.stream()
                        .collect(Collectors.toMap(column -> column, column -> row.get(header.indexOf(column)))))
                .toList();
    }

    /** The rows of a table by column name, grouped by stream, method and any plan. */
    public static Stream<List<Map<String, String>>> runs(String name) {
        return rows(name).stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.get("stream"), row.get("method"), row.getOrDefault("plan", "")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream();
    }
}
