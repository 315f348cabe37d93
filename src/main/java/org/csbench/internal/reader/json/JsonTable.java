package org.csbench.internal.reader.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.select.Selection;
import org.jspecify.annotations.Nullable;

/** The records of one JSON object that holds a whole table, in any of the orientations that pandas writes. */
final class JsonTable {
    private static final String INDEX = "index";

    private final ObjectNode table;
    private final String column;
    private final Selection selection;

    /** The rows' labels are a column only for a user who names it, and so is a single value beside the columns. */
    private final List<String> wanted;

    JsonTable(JsonParser object, Selection selection) throws IOException {

        table = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                .readTree(object);
        column = selection.columns.numbers().get(0);
        this.selection = selection;
        wanted = selection.columns.all().stream().map(Words::fold).toList();
    }

    /** Null if the object is no table. */
    @Nullable
    Stream<JsonNode> records() {
        JsonNode data = table.path("data");
        if (table.path("columns").isArray() && data.path(0).isArray()) {
            return rowsOfData(row -> named(table.path("columns"), row));
        }
        boolean isBare = table.size() == 2 && !Words.fold(column).equals("data");
        if (data.isArray() && table.has("name") && (table.has(INDEX) || isBare)) {
            return rowsOfData(value -> table.objectNode().set(table.path("name").asText("value"), value));
        }
        boolean isSeries = table.size() > 1 && table.valueStream().allMatch(JsonNode::isValueNode) && isNumbered(table);
        refuseRowAsColumn(isSeries);
        JsonNode chosen = member(table, column);
        List<JsonNode> lists = table.valueStream()
                .filter(member -> member.path(0).isObject() && (column.isEmpty() || has(member.path(0), column)))
                .toList();
        if (chosen == null && lists.size() == 1) {
            return lists.get(0).valueStream();
        }
        JsonNode model =
                chosen != null ? chosen : table.valueStream().findFirst().orElse(table);
        if (chosen == null && !table.isEmpty() && table.valueStream().allMatch(member -> has(member, column))) {

            return table.propertyStream().map(row -> labelled(row.getValue(), table.textNode(row.getKey())));
        }
        if (model.isContainerNode()
                && !model.isEmpty()
                && (chosen != null || table.valueStream().allMatch(JsonNode::isContainerNode))) {

            return transposed(model);
        }

        return isSeries ? table.valueStream() : null;
    }

    private Stream<JsonNode> rowsOfData(UnaryOperator<JsonNode> asRecord) {
        JsonNode data = table.path("data");
        JsonNode labels = table.path(INDEX);
        return IntStream.range(0, data.size())
                .mapToObj(row -> labelled(asRecord.apply(data.get(row)), labels.get(row)));
    }

    /** Where the keys number the rows, a column's position would pick the row of that number. */
    private void refuseRowAsColumn(boolean isSeries) {
        JsonNode first = table.valueStream().findFirst().orElse(table);
        selection.refuseIf(
                isSeries && !column.matches("1?"), "its keys label the rows of one column, so leave --column out");
        boolean hasRowKeys = isNumbered(table) && first.isObject() && !isNumbered(first);
        boolean isPosition = column.matches("\\d{1,9}") && Integer.parseInt(column) <= first.size();
        selection.refuseIf(
                hasRowKeys && isPosition && !has(first, column),
                "its keys seem to label rows, so choose a column by its name, among "
                        + Words.list(keys(first).toList())
                        + "; if they are columns, write the table with orient=\"split\"");
        boolean hasNumbers =
                table.size() > 1 && table.valueStream().allMatch(value -> value.isNumber() || value.isNull());
        if (!isSeries && column.isEmpty() && hasNumbers) {
            throw BadInputException.at(
                    selection.file,
                    1,
                    "the object may be one record or a whole column; choose a record's key with --column, or write a pandas Series with orient=\"split\"");
        }
    }

    private static Stream<String> keys(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey);
    }

    private static boolean isNumbered(JsonNode object) {
        return keys(object).allMatch(key -> key.matches("\\d+"));
    }

    private JsonNode labelled(JsonNode record, @Nullable JsonNode label) {
        return wanted.contains(INDEX) && !has(record, INDEX) && record instanceof ObjectNode object
                ? object.set(INDEX, label)
                : record;
    }

    /** Each member is a column: a list, or an object from the rows' labels to their values. */
    private Stream<JsonNode> transposed(JsonNode model) {
        if (model.isArray()) {
            int longest = table.valueStream()
                    .filter(JsonNode::isArray)
                    .mapToInt(JsonNode::size)
                    .max()
                    .orElse(0);
            return IntStream.range(0, longest).mapToObj(row -> across(values -> values.get(row)));
        }
        List<String> labels =
                table.valueStream().flatMap(JsonTable::keys).distinct().toList();
        return labels.stream().map(label -> labelled(across(values -> values.get(label)), table.textNode(label)));
    }

    private JsonNode across(Function<JsonNode, @Nullable JsonNode> cell) {
        ObjectNode record = table.objectNode();
        table.forEachEntry((key, member) -> {
            if (member.isContainerNode() || wanted.contains(Words.fold(key))) {
                record.set(key, member.isContainerNode() ? cell.apply(member) : member);
            }
        });
        return record;
    }

    private JsonNode named(JsonNode names, JsonNode row) {
        ObjectNode record = table.objectNode();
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
        String folded = Words.fold(name);
        Stream<String> alike = keys(object).filter(key -> Words.fold(key).equals(folded));
        return object.get(object.has(name) ? name : alike.findFirst().orElse(name));
    }
}
