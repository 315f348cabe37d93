package org.csbench.internal.reader.cells;

/** The 64-bit digests by which units and rows are known again. Saved states depend on every bit. */
public final class Fingerprint {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** Brings the well-mixed high bits of a product down to where the next character enters. */
    private static final int ROTATION = 29;

    private Fingerprint() {}

    /** Never 0. It is the same for 7 and 7.0, as pandas writes a column of whole numbers that has a gap. */
    static long of(String name) {
        int length = name.length();
        boolean pointZero = length > 2 && name.endsWith(".0") && Character.isDigit(name.charAt(length - 3));
        long digest = ODD_MULTIPLIER;
        for (int i = 0; i < (pointZero ? length - 2 : length); i++) {
            digest = Long.rotateLeft((digest ^ name.charAt(i)) * ODD_MULTIPLIER, ROTATION);
        }
        return digest == 0 ? 1 : mix(digest);
    }

    /** Spreads every bit over the whole word, by the finaliser of SplitMix64. */
    public static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
