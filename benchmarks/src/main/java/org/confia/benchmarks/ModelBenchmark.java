package org.confia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What one point of a study's limit states costs, alone and with one gradient: a formula, a frame, and a collapse analysis. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 4, time = 1)
public class ModelBenchmark {
    @Param({"benchmarks/six-lognormals.yaml", "examples/frame-3b3s.yaml", "examples/two-span-beam-design.yaml"})
    public String study = "";

    private String yaml = "";
    private Optional<MovingPoint> point = Optional.empty();

    @Setup
    public void prepare() throws IOException {
        yaml = Files.readString(Path.of(study));
        point = Optional.of(new MovingPoint(yaml));
    }

    @Benchmark
    public double[] value() {
        return point.orElseThrow().value();
    }

    @Benchmark
    public double[] valueAndGradient() {
        return point.orElseThrow().valueAndGradient();
    }

    /** Reading, checking and compiling the study. */
    @Benchmark
    public Object read() {
        return new MovingPoint(yaml);
    }
}
