package org.confia.runtime;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes the archive from which the JVM maps the classes of a typical run (class-data sharing). The JVM
 * ignores an archive made for other jars or by another Java; this class notices the same changes and makes a new one.
 */
final class ClassArchive {
    private static final String ARCHIVE = "classes.jsa";
    private static final String MADE_FOR = "classes.key";
    private static final long MOST_SECONDS = 120;

    private ClassArchive() {}

    /** Makes the archive in the folder {@code confia.cache}, unless another process is doing so. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path cache = Files.createDirectories(Main.cache().orElseThrow());
        try (FileChannel channel =
                        FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock != null && !isCurrent(cache)) {
                make(cache);
            }
        }
    }

    /** Starts a process that makes the archive, if it is missing or out of date. */
    static void renewInBackground(Path cache) {
        try {
            if (!isCurrent(cache) && Files.isWritable(Files.createDirectories(cache))) {
                java(cache, ClassArchive.class.getName());
            }
        } catch (IOException readOnly) {
            // The archive only saves time.
        }
    }

    static boolean isCurrent(Path cache) throws IOException {
        Path madeFor = cache.resolve(MADE_FOR);
        return Files.exists(madeFor) && Arrays.equals(Files.readAllBytes(madeFor), key());
    }

    private static byte[] key() throws IOException {
        List<Path> files = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "lib", "modules")));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            files.add(Path.of(jar));
        }
        return ("confia class archive 1\n" + Stamp.of(files)).getBytes(StandardCharsets.UTF_8);
    }

    private static void make(Path cache) throws IOException, InterruptedException {
        byte[] key = key();
        Path list = cache.resolve("classes.list");
        Path draft = cache.resolve("draft.jsa");
        Files.deleteIfExists(cache.resolve(ARCHIVE));
        Files.deleteIfExists(draft);
        if (succeeds(java(cache, "-XX:DumpLoadedClassList=" + list, Rehearsal.class.getName()))
                && succeeds(java(
                        cache, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft))) {
            Files.move(draft, cache.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.deleteIfExists(list);
        // Also after a failure, so that a Java that cannot make archives is not asked at every start.
        Folders.replace(cache.resolve(MADE_FOR), key);
    }

    private static Process java(Path cache, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                // These processes are too short for the optimising compiler to repay its core.
                "-XX:TieredStopAtLevel=1",
                "-Dconfia.home=" + Main.home().toAbsolutePath(),
                "-Dconfia.cache=" + cache.toAbsolutePath(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(cache.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process;
    }

    private static boolean succeeds(Process process) throws InterruptedException {
        if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            return false;
        }
        return process.exitValue() == 0;
    }
}
