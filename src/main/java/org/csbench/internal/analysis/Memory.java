package org.csbench.internal.analysis;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** What an analysis carries from one run to the next. By default that is nothing. */
public interface Memory {
    Memory NONE = new Memory() {};

    /** Whether earlier runs have counted rows that the sequence under this key never saw. */
    default boolean lacks(String key) {
        return false;
    }

    /** A sequence as it was saved under the key, or a new one. It is saved again at the end. */
    default <T> T sequence(String key, Supplier<T> build, Function<String, T> resume, Function<T, String> save) {
        return build.get();
    }

    /** Whether earlier runs have counted rows. */
    default boolean isResumed() {
        return false;
    }

    /** Restores some numbers now, if they were saved, and saves them at the end. */
    default void follow(String key, Consumer<State> exchange) {}

    /** Records a setting, and refuses a state that was saved with another. */
    default void require(String key, String value) {}

    default @Nullable String setting(String key) {
        return null;
    }
}
