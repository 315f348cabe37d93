package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Ends a stream once every decisive interval is narrow enough, or once every one excludes a value. With several methods,
 * stopping at the first to get there would be choosing the narrowest.
 */
public record StopRule(OptionalDouble width, OptionalDouble excluded) {
    public static final StopRule NEVER = new StopRule(OptionalDouble.empty(), OptionalDouble.empty());

    public boolean isSet() {
        return width.isPresent() || excluded.isPresent();
    }

    /** Why to stop now, if at all. */
    @Nullable
    String reason(List<? extends Track> tracks) {
        if (excluded.isPresent() && all(tracks, track -> track.excludes(excluded.getAsDouble()))) {
            return subject(tracks) + " excludes " + Numbers.typed(excluded.getAsDouble());
        }
        if (width.isPresent() && all(tracks, track -> track.upper() - track.lower() <= width.getAsDouble())) {
            return subject(tracks) + " has a width of at most " + Numbers.typed(width.getAsDouble());
        }
        return null;
    }

    private static boolean all(List<? extends Track> tracks, Predicate<Track> test) {
        for (Track track : tracks) {
            if (!test.test(track)) {
                return false;
            }
        }
        return true;
    }

    private static String subject(List<? extends Track> tracks) {
        Track first = tracks.get(0);
        return tracks.size() > 1 ? "every interval" : "the interval " + Numbers.interval(first.lower(), first.upper());
    }
}
