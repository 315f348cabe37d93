package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.require;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.Words;

/** One of {@code count} parts of an experiment, numbered from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    /** Reads {@code I/N}. Shard 0 is shard N, so that a job array may count from 0 or from 1. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        String wrong = "a shard is I/N, with I from 1 to N, but is " + Words.quote(text);
        require(form.matches(), wrong);
        int index = Integer.parseInt(form.group(1));
        int count = Integer.parseInt(form.group(2));
        require(count >= 1 && index <= count, wrong);
        return new Shard(index == 0 ? count : index, count);
    }

    /** Each method deals its runs round the shards, from a start of its own, so all share a slow method alike. */
    public boolean holds(Experiment experiment, int run) {
        int methods = experiment.methods().size();
        int spacing = (count + methods - 1) / methods;
        return (run / methods + run % methods * spacing) % count == index - 1;
    }

    public String directoryName() {
        return "shard-" + index + "-of-" + count;
    }

    @JsonValue
    @Override
    public String toString() {
        return index + "/" + count;
    }
}
