package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    private static String message(Throwable failure) {
        StringWriter err = new StringWriter();
        assertThat(Failures.report(failure, new PrintWriter(err, true))).isOne();
        return err.toString().lines().findFirst().orElseThrow();
    }

    @Test
    void aWrapperThatSaysNothingGivesWayToItsCause() {
        assertThat(message(
                        new ExceptionInInitializerError(new RuntimeException(new IllegalStateException("no fonts")))))
                .isEqualTo("error: no fonts");
        assertThat(message(new ExecutionException(new UncheckedIOException(new NoSuchFileException("a.csv")))))
                .isEqualTo("error: a.csv: no such file or directory");
        assertThat(message(new UncheckedIOException("cannot write b", new NoSuchFileException("c"))))
                .isEqualTo("error: cannot write b: no such file or directory");
    }

    @Test
    void noMessageIsABareClassName() {
        assertThat(message(new NoClassDefFoundError("java/awt/Color")))
                .contains("could not load", "java/awt/Color", "lack a module");
        assertThat(message(new NullPointerException())).contains("gave no reason", "FailuresTest", "CSBENCH_TRACE");
        assertThat(message(new StackOverflowError())).contains("nested too deeply");
    }

    @Test
    void aCommandOrOptionIsSuggestedOnlyWhenItIsClose() {
        Outcome.of("", "intervall").refused("unknown command 'intervall'; did you mean 'interval'?");
        Outcome.of("", "check hr --pyton x").refused("did you mean '--python'?");
        assertThat(Outcome.of("", "xyzzyxyzzy").err())
                .contains("unknown command")
                .doesNotContain("did you mean");
    }
}
