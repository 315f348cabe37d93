package org.csbench.internal.core.text;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Digests, for telling whether code or data have changed. */
public final class Digests {
    private Digests() {}

    /** The first 128 bits of the SHA-256, in hexadecimal. No two lists of parts share an input to it. */
    public static String of(List<?> parts) {
        MessageDigest digest = sha256();
        for (Object part : parts) {
            String text = part.toString();
            digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }
}
