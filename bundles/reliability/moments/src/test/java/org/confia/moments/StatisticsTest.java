package org.confia.moments;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.confia.api.Location;
import org.confia.api.Node;
import org.confia.api.extension.Options;
import org.confia.api.model.Evaluator;
import org.confia.api.run.RunContext;
import org.confia.api.study.Expression;
import org.confia.api.study.Statistic;
import org.confia.api.study.Study;
import org.confia.conformance.Derivatives;
import org.confia.harness.Harness;
import org.confia.numerics.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    private static final String STUDY = """
            design:
              A: {start: 2, min: 1, max: 9}
              h: {start: 3, min: 1, max: 9, distribution: lognormal, cov: 0.1}
            random:
              P: {distribution: gumbel, mean: 10 + A, std: A/2}
              E: {distribution: normal, mean: 200, std: 20}
            correlation:
              - [h, E, 0.4]
            """;
    private static final double[] DESIGN = {2, 3};

    private static Evaluator evaluator(Statistic statistic, String method, String formula, long samples) {
        RunContext context = Harness.context();
        Study study = Harness.study(context, STUDY);
        Options options = Options.DEFAULTS.with("moments", method).with("samples", samples);
        return statistic
                .model(study, study.formula(Node.of(formula, Location.CODE)), options, context)
                .newEvaluator();
    }

    private static double value(Evaluator evaluator, double[] design) {
        double[] value = new double[1];
        evaluator.evaluate(design, value);
        return value[0];
    }

    @ParameterizedTest
    @CsvSource({"linear, 1e-12", "monte-carlo, 0.02"})
    void findsTheMomentsOfALinearFormula(String method, double tolerance) {
        // P has the mean 12 and the standard deviation 1; h has 3 and 0.3; they are independent.
        assertEquals(9, value(evaluator(new MeanStatistic(), method, "P/A + h", 20_000), DESIGN), tolerance);
        assertEquals(
                Math.hypot(0.5, 0.3),
                value(evaluator(new StdStatistic(), method, "P/A + h", 20_000), DESIGN),
                tolerance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "monte-carlo"})
    void hasDerivativesThatMatchDifferences(String method) {
        for (Statistic statistic : List.of(new MeanStatistic(), new StdStatistic())) {
            Evaluator evaluator = evaluator(statistic, method, "1000*P^2/(E*A*h^3)", 500);
            double[] gradient = new double[2];
            value(evaluator, DESIGN);
            evaluator.pullBack(new double[] {1}, gradient);
            for (int j = 0; j < 2; j++) {
                double[] step = new double[2];
                step[j] = 1e-4;
                double difference = value(evaluator, Vectors.plus(DESIGN, 1, step))
                        - value(evaluator, Vectors.plus(DESIGN, -1, step));
                assertEquals(difference / 2e-4, gradient[j], 1e-5 * Math.abs(gradient[j]));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "monte-carlo"})
    void givesNoSpreadToWhatIsNotRandom(String method) {
        Evaluator evaluator = evaluator(new StdStatistic(), method, "A/3", 500);
        double[] gradient = new double[2];
        assertEquals(0, value(evaluator, DESIGN));
        evaluator.pullBack(new double[] {1}, gradient);
        assertArrayEquals(new double[2], gradient, 0);
    }

    @ParameterizedTest
    @CsvSource({"linear, 1", "monte-carlo, 500"})
    void computesAllMomentsOfAModelFromOneEvaluationOfEachPoint(String method, long points) {
        RunContext context = Harness.context();
        Study study = Harness.study(context, STUDY + "task: {type: evaluate, moments: " + method + ", samples: 500}");
        List<Expression> outputs = Stream.of(
                        "std(P/A)", "mean(P^2*h) + 3*std(P^2*h)", "std(E*h^3)", "mean(log(P - 20))")
                .map(formula -> study.formula(Node.of(formula, Location.CODE)))
                .toList();
        double[] together = new double[outputs.size()];
        Evaluator evaluator = study.nominal(outputs).newEvaluator();
        long before = context.calls();
        evaluator.evaluate(DESIGN, together);
        // The formulas around the moments are one call, and linear moments take one gradient.
        assertEquals(points + (points == 1 ? 2 : 1), context.calls() - before);
        assertEquals(Double.NaN, together[3]);
        double[][] rows = new double[outputs.size()][DESIGN.length];
        evaluator.jacobian(rows);
        for (int i = 0; i < 3; i++) {
            Evaluator alone = study.nominal(List.of(outputs.get(i))).newEvaluator();
            for (int j = 0; j < DESIGN.length; j++) {
                double[] step = new double[2];
                step[j] = 1e-4;
                double difference =
                        value(alone, Vectors.plus(DESIGN, 1, step)) - value(alone, Vectors.plus(DESIGN, -1, step));
                assertEquals(difference / 2e-4, rows[i][j], 1e-8 + 1e-5 * Math.abs(rows[i][j]));
            }
            assertEquals(value(alone, DESIGN), together[i], 1e-12 * together[i]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.4"})
    void followsDesignDependentDistributionsWithAndWithoutCorrelation(String rho) {
        RunContext context = Harness.context();
        Study study = Harness.study(context, STUDY.replace("0.4", rho));
        Options options = Options.DEFAULTS.with("moments", "monte-carlo").with("samples", 300L);
        Expression argument = study.formula(Node.of("P*E/h", Location.CODE));
        Derivatives.check(new StdStatistic().model(study, argument, options, context), DESIGN, 1e-4, 1e-5);
    }
}
