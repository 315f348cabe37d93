package org.csbench.internal.reader.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.select.Selection;
import org.jspecify.annotations.Nullable;

/** The records of one JSON object that holds a whole table, in any of the orientations that pandas writes. */
final class JsonTable {
    private static final String INDEX = "index";

    private final JsonNode table;
    private final String column;
    private final String file;

    /** The rows' labels are a column only for a user who names it, and so is a single value beside the columns. */
    private final List<String> wanted;

    JsonTable(JsonParser object, Selection selection) throws IOException {

        table = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                .readTree(object);
        column = selection.columns.numbers().get(0);
        file = selection.file;
        wanted = selection.columns.all().stream().map(Words::fold).toList();
    }

    /** Gives a parser at the start of each record, or null if the object is no table. */
    @Nullable
    Iterator<JsonParser> records() {
        Stream<JsonNode> records = nodes();
        return records == null ? null : records.map(JsonTable::parserOf).iterator();
    }

    private @Nullable Stream<JsonNode> nodes() {
        JsonNode data = table.path("data");
        if (table.path("columns").isArray() && data.path(0).isArray()) {
            return IntStream.range(0, data.size())
                    .mapToObj(row -> labelled(
                            named(table.path("columns"), data.get(row)),
                            table.path(INDEX).get(row)));
        }
        if (data.isArray()
                && table.has("name")
                && (table.has(INDEX)
                        || (table.size() == 2 && !Words.fold(column).equals("data")))) {
            String name = table.path("name").asText("value");
            return IntStream.range(0, data.size())
                    .mapToObj(row -> labelled(
                            JsonNodeFactory.instance.objectNode().set(name, data.get(row)),
                            table.path(INDEX).get(row)));
        }
        boolean isSeries = table.size() > 1 && members(table).allMatch(JsonNode::isValueNode) && isNumbered(table);
        refuseRowAsColumn(isSeries);
        JsonNode chosen = member(table, column);
        List<JsonNode> lists = members(table)
                .filter(member -> member.path(0).isObject() && (column.isEmpty() || has(member.path(0), column)))
                .toList();
        if (chosen == null && lists.size() == 1) {
            return members(lists.get(0));
        }
        JsonNode model = chosen != null ? chosen : members(table).findFirst().orElse(table);
        if (chosen == null && !table.isEmpty() && members(table).allMatch(member -> has(member, column))) {

            return table.properties().stream().map(row -> labelled(row.getValue(), TextNode.valueOf(row.getKey())));
        }
        if (model.isContainerNode()
                && !model.isEmpty()
                && (chosen != null || members(table).allMatch(JsonNode::isContainerNode))) {

            return transposed(model);
        }

        return isSeries ? members(table) : null;
    }

    /** Where the keys number the rows, a column's position would pick the row of that number. */
    private void refuseRowAsColumn(boolean isSeries) {
        JsonNode first = members(table).findFirst().orElse(table);
        if (isSeries && !column.isEmpty() && !column.equals("1")) {
            throw new BadInputException(file + ": its keys label the rows of one column, so leave --column out");
        }
        if (isNumbered(table)
                && first.isObject()
                && !isNumbered(first)
                && !has(first, column)
                && column.matches("\\d{1,9}")
                && Integer.parseInt(column) <= first.size()) {
            throw new BadInputException(file + ": its keys seem to label rows, so choose a column by its name, among "
                    + Words.list(
                            first.properties().stream().map(Map.Entry::getKey).toList())
                    + "; if they are columns, write the table with orient=\"split\"");
        }
        if (!isSeries
                && column.isEmpty()
                && table.size() > 1
                && members(table).allMatch(value -> value.isNumber() || value.isNull())) {
            throw new BadInputException(
                    file
                            + ", line 1: the object may be one record or a whole column; choose a record's key with --column, or write a pandas Series with orient=\"split\"");
        }
    }

    private static boolean isNumbered(JsonNode object) {
        return object.properties().stream().allMatch(entry -> entry.getKey().matches("\\d+"));
    }

    private JsonNode labelled(JsonNode record, @Nullable JsonNode label) {
        return wanted.contains(INDEX) && !has(record, INDEX) && record instanceof ObjectNode object
                ? object.set(INDEX, label)
                : record;
    }

    /** Each member is a column: a list, or an object from the rows' labels to their values. */
    private Stream<JsonNode> transposed(JsonNode model) {
        if (model.isArray()) {
            int longest = members(table)
                    .filter(JsonNode::isArray)
                    .mapToInt(JsonNode::size)
                    .max()
                    .orElse(0);
            return IntStream.range(0, longest).mapToObj(row -> across(table, values -> values.get(row)));
        }
        return members(table)
                .flatMap(values -> values.properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .toList()
                .stream()
                .map(label -> labelled(across(table, values -> values.get(label)), TextNode.valueOf(label)));
    }

    private JsonNode across(JsonNode table, Function<JsonNode, @Nullable JsonNode> cell) {
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        table.properties().stream()
                .filter(member -> member.getValue().isContainerNode() || wanted.contains(Words.fold(member.getKey())))
                .forEach(member -> record.set(
                        member.getKey(),
                        member.getValue().isContainerNode() ? cell.apply(member.getValue()) : member.getValue()));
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
