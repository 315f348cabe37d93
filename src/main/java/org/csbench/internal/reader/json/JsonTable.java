package org.csbench.internal.reader.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The records of one JSON object that holds a whole table, in any of the orientations that pandas writes. */
final class JsonTable {
    private JsonTable() {}

    /** Gives a parser at the start of each record, or null if the object is no table. */
    static @Nullable Iterator<JsonParser> records(JsonParser object, String column) throws IOException {
        JsonNode table = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                .readTree(object);
        Stream<JsonNode> records = recordsOf(table, column);
        return records == null ? null : records.map(JsonTable::parserOf).iterator();
    }

    private static @Nullable Stream<JsonNode> recordsOf(JsonNode table, String column) {
        JsonNode data = table.path("data");
        if (table.path("columns").isArray() && data.path(0).isArray()) {
            return members(data).map(row -> named(table.path("columns"), row));
        }
        if (data.isArray() && table.has("index") && table.has("name")) {
            return members(data).map(value -> JsonNodeFactory.instance
                    .objectNode()
                    .set(table.path("name").asText("value"), value));
        }
        JsonNode chosen = member(table, column);
        List<JsonNode> lists = members(table)
                .filter(member -> member.path(0).isObject() && (column.isEmpty() || has(member.path(0), column)))
                .toList();
        if (chosen == null && lists.size() == 1) {
            return members(lists.get(0));
        }
        JsonNode model = chosen != null ? chosen : members(table).findFirst().orElse(table);
        if (chosen == null && !table.isEmpty() && members(table).allMatch(member -> has(member, column))) {
            return members(table);
        }
        if (model.isContainerNode()
                && !model.isEmpty()
                && (chosen != null || members(table).allMatch(JsonNode::isContainerNode))) {
            return transposed(table, model);
        }
        boolean isSeries = table.size() > 1
                && table.properties().stream()
                        .allMatch(entry -> entry.getKey().matches("\\d+")
                                && entry.getValue().isValueNode());
        return isSeries ? members(table) : null;
    }

    /** Each member is a column: a list, or an object from the rows' labels to their values. */
    private static Stream<JsonNode> transposed(JsonNode table, JsonNode model) {
        if (model.isArray()) {
            int longest = members(table)
                    .filter(JsonNode::isArray)
                    .mapToInt(JsonNode::size)
                    .max()
                    .orElse(0);
            return IntStream.range(0, longest).mapToObj(row -> across(table, column -> column.get(row)));
        }
        return members(table)
                .flatMap(column -> column.properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .toList()
                .stream()
                .map(label -> across(table, column -> column.get(label)));
    }

    private static JsonNode across(JsonNode table, Function<JsonNode, @Nullable JsonNode> cell) {
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        table.properties().stream()
                .filter(column -> column.getValue().isContainerNode())
                .forEach(column -> record.set(column.getKey(), cell.apply(column.getValue())));
        return record;
    }

    private static JsonNode named(JsonNode names, JsonNode row) {
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i).asText();
            // A second column of one name stays apart by a space, so that choosing it is refused.
            record.set(record.has(name) ? name + " " : name, row.get(i));
        }
        return record;
    }

    private static boolean has(JsonNode record, String column) {
        return member(record, column) != null || member(record, column.replaceFirst("\\..*", "")) != null;
    }

    private static @Nullable JsonNode member(JsonNode object, String name) {
        JsonNode exact = object.get(name);
        String folded = Words.fold(name);
        return exact != null
                ? exact
                : object.properties().stream()
                        .filter(entry -> Words.fold(entry.getKey()).equals(folded))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
    }

    private static Stream<JsonNode> members(JsonNode node) {
        return StreamSupport.stream(node.spliterator(), false);
    }

    private static JsonParser parserOf(JsonNode record) {
        try {
            JsonParser parser = record.traverse();
            parser.nextToken();
            return parser;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
