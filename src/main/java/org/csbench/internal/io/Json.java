package org.csbench.internal.io;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.csbench.internal.text.BadInputException;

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
        try {
            return MAPPER.writer(layout).writeValueAsString(value);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Reads back what {@link #write} gave. */
    public static <T> T parse(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException wrong) {
            throw new IllegalArgumentException(wrong.getOriginalMessage(), wrong);
        }
    }

    public static <T> T read(Path file, Class<T> type, int format) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            JsonNode stated = MAPPER.readTree(bytes).path("format");
            if (!stated.isInt() || stated.intValue() != format) {
                throw new BadInputException(file + ": this csbench reads format " + format + ", but the file has "
                        + (stated.isInt() ? "format " + stated.intValue() : "no format number"));
            }
            return MAPPER.readValue(bytes, type);
        } catch (JsonProcessingException wrong) {
            String cause = wrong.getCause() instanceof IllegalArgumentException rule
                    ? String.valueOf(rule.getMessage())
                    : wrong.getOriginalMessage().lines().findFirst().orElse("");
            int line = wrong.getLocation() == null ? 1 : wrong.getLocation().getLineNr();
            throw BadInputException.at(file.toString(), line, "damaged: " + cause);
        } catch (IOException unreadable) {
            throw new BadInputException(file + ": " + IoMessages.cause(unreadable), unreadable);
        }
    }
}
