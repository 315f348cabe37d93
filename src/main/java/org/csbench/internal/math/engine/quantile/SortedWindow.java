package org.csbench.internal.math.engine.quantile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.csbench.spi.State;

/** The distinct values of a sample between a floor and a ceiling, in order and with their counts. The rest are counted. */
final class SortedWindow {
    private static final int FIRST_ROOM = 512;

    private double[] values = new double[FIRST_ROOM];

    /** Whole numbers, which a double holds exactly and a state can store. */
    private double[] counts = new double[FIRST_ROOM];

    private int size;
    private int room = FIRST_ROOM;
    private double floor = Double.NEGATIVE_INFINITY;
    private double ceiling = Double.POSITIVE_INFINITY;
    private long underFloor;

    void add(double y) {
        underFloor += y < floor ? 1 : 0;
        if (Math.min(y - floor, ceiling - y) >= 0) {
            int place = Arrays.binarySearch(values, 0, size, y);
            if (place < 0) {
                place = -place - 1;
                System.arraycopy(values, place, values, place + 1, size - place);
                System.arraycopy(counts, place, counts, place + 1, size - place);
                values[place] = y;
                counts[place] = 0;
                size++;
            }
            counts[place]++;
        }
    }

    /** Once it is full, {@link #keep} must come before the next value. */
    boolean isFull() {
        return size == room;
    }

    int size() {
        return size;
    }

    double value(int place) {
        return values[place];
    }

    long count(int place) {
        return (long) counts[place];
    }

    /** The place of a value that is kept: −1 for −∞, and the size for +∞. */
    int placeOf(double value) {
        return Double.isInfinite(value) ? (value < 0 ? -1 : size) : Arrays.binarySearch(values, 0, size, value);
    }

    /** The place of the value of a rank, from 1: −1 if it is under the floor, and the size if it is over the ceiling. */
    int placeOfRank(double rank) {
        int place = -1;
        double reached = (double) underFloor;
        while (reached < rank && ++place < size) {
            reached += counts[place];
        }
        return place;
    }

    /** Forgets the values before one place and after another. */
    void keep(int first, int last) {
        int from = Math.max(0, Math.min(size - 1, first));
        int to = Math.max(from, Math.min(size - 1, last));
        underFloor += (long) DoubleStream.of(counts).limit(from).sum();
        floor = from > 0 ? values[from] : floor;
        ceiling = to < size - 1 ? values[to] : ceiling;
        size = to - from + 1;
        room = size + FIRST_ROOM / 2 + size / 8;
        values = Arrays.copyOfRange(values, from, from + room);
        counts = Arrays.copyOfRange(counts, from, from + room);
    }

    void exchange(State state) {
        size = (int) state.whole("size", size);
        room = (int) state.whole("room", room);
        values = Arrays.copyOf(state.numbers("values", values, size), room);
        counts = Arrays.copyOf(state.numbers("counts", counts, size), room);
        floor = state.number("floor", floor);
        ceiling = state.number("ceiling", ceiling);
        underFloor = state.whole("under-floor", underFloor);
    }
}
