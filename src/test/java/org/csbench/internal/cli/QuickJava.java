package org.csbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Starts the packaged jar for a command that is over in seconds, before the second compiler would repay its work. */
public final class QuickJava {
    /** For a script of {@link Spawned}. It starts from archived classes, as the installed launcher does. */
    public static final String COMMAND = "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:SharedArchiveFile="
            + archiveClasses() + " '-Xlog:cds*=off' -jar \"$JAR\"";

    private QuickJava() {}

    private static String archiveClasses() {
        try {
            Spawned.run(
                            Files.createDirectories(Path.of("target/archiving").toAbsolutePath()),
                            "JAVA_HOME=\"${JAVA%/bin/java}\" \"$PROJECT/src/bin/archive-classes\" ..")
                    .succeeded();
            return "\"$PROJECT/target/csbench.jsa\"";
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
