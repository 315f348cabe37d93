package org.csbench.internal.io;

import static org.csbench.internal.core.text.Guards.refuseIf;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.csbench.internal.core.text.BadInputException;

/** Records as JSON. Reading is strict: no field may be missing or null. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .build();

    private Json() {}

    public static String write(Object value) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return Uncheck.apply(MAPPER.writer(layout)::writeValueAsString, value);
    }

    /** On one line, for a file that only programs read. */
    public static String compact(Object value) {
        return MAPPER.valueToTree(value).toString();
    }

    /** Reads back what {@link #write} gave. */
    public static <T> T parse(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException wrong) {
            throw new IllegalArgumentException(wrong.getOriginalMessage(), wrong);
        }
    }

    /** Reads a file of any format so far. Each migration turns the tree of one format into that of the next. */
    public static <T> T read(
            String file, IOSupplier<InputStream> source, Class<T> type, List<Consumer<ObjectNode>> migrations) {
        int newest = migrations.size() + 1;
        try (InputStream in = source.get()) {
            byte[] bytes = in.readAllBytes();
            JsonNode tree = MAPPER.readTree(bytes);
            JsonNode stated = tree.path("format");
            int format = stated.isInt() ? stated.intValue() : 0;
            String has = stated.isInt() ? "format " + format : "no format number";
            refuseIf(
                    format < 1 || format > newest,
                    file + ": this csbench reads up to format " + newest + ", but the file has " + has);
            if (format == newest) {
                return MAPPER.readValue(bytes, type);
            }
            migrations.subList(format - 1, migrations.size()).forEach(step -> step.accept((ObjectNode) tree));
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException wrong) {
            String cause = wrong.getCause() instanceof IllegalArgumentException rule
                    ? String.valueOf(rule.getMessage())
                    : wrong.getOriginalMessage().lines().findFirst().orElse("");
            JsonLocation place = Objects.requireNonNullElse(wrong.getLocation(), JsonLocation.NA);
            throw BadInputException.at(file, Math.max(1, place.getLineNr()), "damaged: " + cause);
        } catch (IOException unreadable) {
            throw new BadInputException(file + ": " + IoMessages.cause(unreadable), unreadable);
        }
    }
}
