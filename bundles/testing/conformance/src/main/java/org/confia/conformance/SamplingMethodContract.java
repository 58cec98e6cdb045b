package org.confia.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.confia.api.engine.RunSettings;
import org.confia.api.extension.Options;
import org.confia.api.reliability.Estimate;
import org.confia.api.reliability.FailureSystem;
import org.confia.api.reliability.ReliabilityMethod;
import org.confia.api.reliability.ReliabilityProblem;
import org.confia.api.reliability.ReliabilityResult;
import org.confia.api.run.RunContext;
import org.confia.harness.Harness;
import org.confia.numerics.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a {@link ReliabilityMethod} that samples must do besides: honest intervals, any system, the options {@code cov},
 * {@code samples} and {@code max_calls}, and its warnings. The bundles {@code distributions} and {@code nataf} must be
 * on the test class path.
 */
public abstract class SamplingMethodContract extends ReliabilityMethodContract {
    /** For subclasses. */
    protected SamplingMethodContract() {}

    /** Returns the series system of some formulas of standard normal variables x1, x2 and so on. */
    public static ReliabilityProblem problem(RunContext context, int dimension, String... formulas) {
        return StandardNormals.problem(context, dimension, i -> "x" + (i + 1), formulas);
    }

    /** Asserts that the method finds a series system's probability, without a warning, and returns its result. */
    protected final ReliabilityResult assertFinds(double expected, int dimension, String... formulas) {
        RunContext context = Harness.context();
        ReliabilityResult result = method().estimate(problem(context, dimension, formulas), options(), context);
        assertEquals(expected, result.system().orElseThrow().pf(), tolerance() * expected);
        assertEquals(List.of(), Harness.warnings(context));
        return result;
    }

    @Test
    void coversTheTruthWithItsIntervals() {
        int covered = 0;
        for (int seed = 0; seed < 20; seed++) {
            RunContext context = Harness.context(RunSettings.defaults().withSeed(seed));
            Estimate.Interval range = method().estimate(
                            problem(context, 2, "1.5 - x1", "1.5 - x2"),
                            options().with("cov", 0.15),
                            context)
                    .system()
                    .flatMap(Estimate::interval)
                    .orElseThrow();
            double truth = 1 - Math.pow(Normal.cdf(1.5), 2);
            covered += range.low() <= truth && truth <= range.high() ? 1 : 0;
        }
        // An honest 95 % interval falls short of this once in 400 tries.
        assertTrue(covered >= 16, "only " + covered + " of 20 intervals hold the truth");
    }

    @Test
    void findsCutSets() {
        RunContext context = Harness.context();
        ReliabilityProblem problem = problem(context, 3, "1 - x1", "1000 - 1000*x2", "2 - x3")
                .withSystem(new FailureSystem(List.of(List.of(0, 1), List.of(2))));
        double expected = 1 - (1 - Math.pow(Normal.cdf(-1), 2)) * Normal.cdf(2);
        assertEquals(
                expected,
                method().estimate(problem, options(), context)
                        .system()
                        .orElseThrow()
                        .pf(),
                tolerance() * expected);
    }

    @Test
    void findsAJump() {
        assertFinds(Normal.cdf(-2), 2, "if(x1 + x2 > 2*sqrt(2), -1, 1)");
    }

    @Test
    void countsUndefinedValuesAsFailuresAndSaysSo() {
        RunContext context = Harness.context();
        ReliabilityResult result = method().estimate(problem(context, 2, "1 + sqrt(2 - x1)"), options(), context);
        assertEquals(Normal.cdf(-2), result.system().orElseThrow().pf(), tolerance() * Normal.cdf(-2));
        assertWarns(context, "undefined");
    }

    @Test
    void keepsToItsBudgetAndSaysWhenThatCameFirst() {
        RunContext context = Harness.context();
        ReliabilityProblem problem = problem(context, 3, "2 - x1 + 0.3*x2^2");
        long before = context.calls();
        method().estimate(problem, options().with("cov", 0.001).with("max_calls", 8000L), context);
        assertTrue(context.calls() - before <= 8000, "it made " + (context.calls() - before) + " calls");
        assertWarns(context, "max_calls");
    }

    @Test
    void drawsExactlyTheSamplesAskedFor() {
        RunContext context = Harness.context();
        ReliabilityResult result =
                method().estimate(problem(context, 2, "2 - x1"), options().with("samples", 2503L), context);
        assertEquals(2503, result.details().number("samples"));
    }

    @Test
    void neverClaimsThatFailureIsImpossible() {
        RunContext context = Harness.context();
        ReliabilityResult result =
                method().estimate(problem(context, 2, "2 + sin(x1)"), options().with("max_calls", 20_000L), context);
        if (result.status().isAnswer()) {
            assertTrue(result.system().flatMap(Estimate::interval).orElseThrow().high() > 0);
            assertWarns(context, "failure was seen");
        }
    }

    @Test
    void exportsSamplesWhoseWeightsGiveItsAnswer(@TempDir Path folder) throws IOException {
        assumeTrue(method().options().stream().anyMatch(option -> option.name().equals("export_samples")));
        for (String formula : List.of("2 - x1", "2 - abs(x1)")) {
            RunContext context = Harness.context(RunSettings.defaults().withOutputDirectory(folder));
            Options options = options().with("samples", 1000L);
            ReliabilityProblem problem = problem(context, 2, formula);
            Optional<Estimate> found = method().estimate(problem, options.with("export_samples", true), context)
                    .system();
            assertEquals(method().estimate(problem, options, context).system(), found);
            List<String> lines = Files.readAllLines(folder.resolve("samples.csv"));
            assertEquals("x1,x2,g1,sample weight", lines.get(0));
            double sum = 0;
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                double x = Double.parseDouble(cells[0]);
                double g = Double.parseDouble(cells[2]);
                assertEquals(2 - (formula.contains("abs") ? Math.abs(x) : x), g, 1e-12);
                sum += g <= 0 ? Double.parseDouble(cells[3]) : 0;
            }
            assertEquals(1, sum / (lines.size() - 1) / found.orElseThrow().pf(), 0.01);
        }
    }

    private static void assertWarns(RunContext context, String text) {
        List<String> warnings = Harness.warnings(context);
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(text)), "no '" + text + "' in " + warnings);
    }
}
