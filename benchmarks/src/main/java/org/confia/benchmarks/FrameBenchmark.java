package org.confia.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.confia.harness.Harness;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The design of the three-bay, three-storey frame, warm, from reading the file to the result. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
// The optimising compiler needs about 25 s to work through a whole run.
@Warmup(iterations = 15, time = 2)
@Measurement(iterations = 5, time = 1)
public class FrameBenchmark {
    @Param({"false", "true"})
    public boolean verify;

    @Benchmark
    public double design() {
        return Harness.run(Path.of("examples/frame-3b3s.yaml"), "task.verify=" + verify)
                .objective();
    }
}
