package org.csbench.spi;

/**
 * A saved state, being written or read. When saving, each call records its value and returns it. When restoring, it
 * returns the value recorded. Keys are distinct and hold no spaces.
 */
public interface State {
    /**
     * Exchanges a whole number.
     *
     * @param key its name
     * @param value its present value
     * @return the value to keep
     */
    long whole(String key, long value);

    /**
     * Exchanges the start of an array.
     *
     * @param key its name
     * @param values the array, which restoring fills in place if it is long enough
     * @param length how many to exchange; if this varies, exchange it first
     * @return the array to keep
     */
    double[] numbers(String key, double[] values, int length);

    /**
     * Exchanges a number exactly.
     *
     * @param key its name
     * @param value its present value
     * @return the value to keep
     */
    default double number(String key, double value) {
        return numbers(key, new double[] {value}, 1)[0];
    }

    /**
     * Gives a part of the procedure its own keys.
     *
     * @param part the prefix of those keys
     * @return a view of this state
     */
    default State within(String part) {
        State outer = this;
        return new State() {
            @Override
            public long whole(String key, long value) {
                return outer.whole(part + "." + key, value);
            }

            @Override
            public double[] numbers(String key, double[] values, int length) {
                return outer.numbers(part + "." + key, values, length);
            }
        };
    }
}
