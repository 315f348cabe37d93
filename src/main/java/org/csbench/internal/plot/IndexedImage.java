package org.csbench.internal.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reduces an image to 256 colours. Line art loses nothing that shows, and its PNG shrinks to a third. */
final class IndexedImage {
    private static final int COLOURS = 256;

    /** Colours that differ only in their low bits compete for one place, so that shades of grey do not take all. */
    private static final int HIGH_BITS = 0xF8F8F8;

    private IndexedImage() {}

    static BufferedImage of(BufferedImage image) {
        int width = image.getWidth();
        int[] row = new int[width];
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            for (int start = 0, end = 1; end <= width; end++) {
                if (end == width || row[end] != row[start]) {
                    counts.merge(row[start], end - start, Integer::sum);
                    start = end;
                }
            }
        }
        Set<Integer> families = new HashSet<>();
        int[] palette = counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .mapToInt(Map.Entry::getKey)
                .filter(colour -> families.add(colour & HIGH_BITS))
                .limit(COLOURS)
                .toArray();
        IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage indexed = new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        Map<Integer, Byte> nearest = new HashMap<>();
        byte[] indices = new byte[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                indices[x] = x > 0 && row[x] == row[x - 1]
                        ? indices[x - 1]
                        : nearest.computeIfAbsent(row[x], colour -> nearest(palette, colour));
            }
            indexed.getRaster().setDataElements(0, y, width, 1, indices);
        }
        return indexed;
    }

    private static byte nearest(int[] palette, int colour) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = ((palette[i] >> shift) & 0xFF) - ((colour >> shift) & 0xFF);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return (byte) best;
    }
}
