package org.confia.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The class archive of the distribution, made on first use. It halves the time of each of some sixty processes. */
final class StartUpCache {
    static final String FOLDER = make(Product.ROOT.resolve("integration-tests/system/target/cache"));

    private StartUpCache() {}

    private static String make(Path folder) {
        Map<String, String> variables =
                Map.of("CONFIA_CACHE", folder.toString(), "CONFIA_MAIN", "org.confia.runtime.ClassArchive");
        try {
            new Child(Files.createDirectories(folder), variables, Product.COMMAND).ends(0);
            return folder.toString();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
