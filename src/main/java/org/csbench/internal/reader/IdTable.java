package org.csbench.internal.reader;

import java.util.Arrays;

/**
 * A set of 64-bit digests, each numbered in the order in which it was added. It takes 16 to 32 bytes a
 * digest, where a {@link java.util.HashMap} would take 80.
 */
public final class IdTable {
    private long[] ids = new long[16];

    /** Open addressing, at most half full. A slot holds one more than an index of {@link #ids}, or 0. */
    private int[] slots = new int[32];

    private int size;

    /** Spreads every bit over the whole word, by the finaliser of SplitMix64. Saved states depend on it. */
    public static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public int size() {
        return size;
    }

    public long get(int index) {
        return ids[index];
    }

    /** The number of a digest, or −1 if it is absent. */
    public int indexOf(long id) {
        return slots[slotOf(id)] - 1;
    }

    /** Gives whether the digest is new. */
    public boolean add(long id) {
        int slot = slotOf(id);
        if (slots[slot] != 0) {
            return false;
        }
        if (size == ids.length) {
            grow();
            slot = slotOf(id);
        }
        ids[size++] = id;
        slots[slot] = size;
        return true;
    }

    private int slotOf(long id) {
        int slot = (int) id & (slots.length - 1);
        while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        ids = Arrays.copyOf(ids, 2 * size);
        slots = new int[Math.multiplyExact(4, size)];
        for (int index = 0; index < size; index++) {
            slots[slotOf(ids[index])] = index + 1;
        }
    }
}
