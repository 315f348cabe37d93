package org.csbench.internal.analysis;

import java.util.function.Consumer;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** What an analysis carries from one run to the next. By default that is nothing. */
public interface Memory {
    Memory NONE = new Memory() {};

    /** Whether earlier runs have counted rows. */
    default boolean isResumed() {
        return false;
    }

    /** Whether they kept anything under this key. */
    default boolean has(String key) {
        return false;
    }

    /** A sequence as it was saved under the key, or a new one. It is saved again at the end. */
    default RowSequence sequence(String key, Setup setup) {
        return setup.start();
    }

    /** Restores some numbers now, if they were saved, and saves them at the end. */
    default void follow(String key, Consumer<State> exchange) {}

    /** The same for numbers that an older state may lack. They then start here. */
    default void followFromNow(String key, Consumer<State> exchange) {}

    /** Records a setting, and refuses a state that was saved with another. */
    default void require(String key, String value) {}

    default @Nullable String setting(String key) {
        return null;
    }
}
