package org.csbench.internal.output.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Loads the one font that figures use, which the jar carries, on machines that may have no fonts of their own. */
public final class Fonts {
    private Fonts() {}

    /** Does work that draws, or says what to install. The remedy names what to do afterwards. */
    public static void drawing(String remedy, Runnable work) {
        try {
            work.run();
        } catch (LinkageError | InternalError missing) {
            throw new IllegalStateException(
                    "figures need Java's desktop module and the FreeType and HarfBuzz libraries, which this machine lacks (on Debian, install libfreetype6 and libharfbuzz0b; on Alpine or Fedora, freetype and harfbuzz); "
                            + remedy,
                    missing);
        }
    }

    static InputStream file() {
        return Objects.requireNonNull(
                Fonts.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    static Font load() {
        try {
            return read();
        } catch (IOException | FontFormatException | InternalError | RuntimeException noSystemFonts) {
            try {
                standIn();
                return read();
            } catch (IOException | FontFormatException unreadable) {
                throw new IllegalStateException("cannot load the font of figures", unreadable);
            }
        }
    }

    private static Font read() throws IOException, FontFormatException {
        try (InputStream in = file()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        }
    }

    /** Java loads no font until it has found the system's, so it is given a configuration that names ours for them all. */
    private static void standIn() throws IOException {
        Path font = Files.createTempFile("csbench", ".ttf");
        Path configuration = Files.createTempFile("csbench", ".properties");
        font.toFile().deleteOnExit();
        configuration.toFile().deleteOnExit();
        try (InputStream in = file()) {
            Files.copy(in, font, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(
                configuration,
                "version=1\nsequence.allfonts=default\nallfonts.default=own\nfilename.own=" + font + "\n");
        System.setProperty("sun.awt.fontconfig", configuration.toString());
    }
}
