package org.confia.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A process that a test has started, whose output goes to files. */
final class Child implements AutoCloseable {
    /** Only ends a test that hangs. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Process process;
    private final Path out;
    private final Path err;

    Child(Path folder, Map<String, String> variables, String... command) throws IOException {
        out = Files.createTempFile(folder, "out", ".log");
        err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("CONFIA_.*|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS"));
        // A cache that is ready, or none, so that no process is left behind making one.
        builder.environment()
                .put(
                        "CONFIA_CACHE",
                        command[0].equals(Product.COMMAND) && !variables.containsKey("CONFIA_CACHE")
                                ? StartUpCache.FOLDER
                                : "");
        // These runs are short, and the optimising compiler would only take a core from them.
        builder.environment().put("CONFIA_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().putAll(variables);
        process = builder.start();
    }

    /** Starts the distribution's command in a folder. */
    static Child confia(Path folder, String... arguments) throws IOException {
        return new Child(
                folder,
                Map.of(),
                Stream.concat(Stream.of(Product.COMMAND), Stream.of(arguments)).toArray(String[]::new));
    }

    /** Closes its input, waits for it and checks its exit status. */
    Child ends(int status) throws IOException, InterruptedException {
        process.getOutputStream().close();
        try {
            assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "it did not end");
            assertEquals(status, process.exitValue(), out() + err());
        } finally {
            close();
        }
        return this;
    }

    void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits until it has printed a text, on either stream. */
    void prints(String text) throws IOException, InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos() / 10;
        while (!(out() + err()).contains(text) && process.isAlive() && System.nanoTime() < end) {
            Thread.sleep(20);
        }
        Product.assertContains(out() + err(), text);
    }

    /** Waits until something is so, which must happen while it runs. */
    void runsUntil(BooleanSupplier condition) throws IOException, InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (!process.isAlive() || System.nanoTime() > end) {
                throw new AssertionError("it ended or hung first:\n" + out() + err());
            }
            Thread.sleep(5);
        }
    }

    /** Ends it as {@code kill -9} does. */
    void kill() {
        process.destroyForcibly();
    }

    String out() throws IOException {
        return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    }

    String err() throws IOException {
        return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
