package org.confia.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.confia.api.NoAnswerException;
import org.confia.api.Status;
import org.confia.api.model.DenseEvaluator;
import org.confia.api.model.Evaluator;
import org.confia.api.model.Model;
import org.confia.api.model.Models;
import org.confia.api.reliability.DesignPoint;
import org.confia.api.reliability.ReliabilityProblem;
import org.confia.api.run.RunContext;
import org.confia.api.study.Study;
import org.confia.harness.Harness;
import org.confia.numerics.Vectors;

/** Limit states written as formulas of the independent standard normal variables a, b, c and so on. */
public final class StandardNormals {
    private StandardNormals() {}

    /** Returns the series system of some formulas, named g1, g2 and so on, whose calls the given run counts. */
    public static ReliabilityProblem problem(RunContext context, int dimension, String... formulas) {
        return problem(context, dimension, i -> Character.toString('a' + i), formulas);
    }

    /** The same, with the variables named by their position from 0. */
    static ReliabilityProblem problem(
            RunContext context, int dimension, IntFunction<String> names, String... formulas) {
        StringBuilder yaml = new StringBuilder("random:\n");
        for (int i = 0; i < dimension; i++) {
            yaml.append("  ").append(names.apply(i)).append(": {distribution: normal, mean: 0, std: 1}\n");
        }
        yaml.append("limit_states:\n");
        for (int i = 0; i < formulas.length; i++) {
            yaml.append("  g").append(i + 1).append(": ").append(formulas[i]).append('\n');
        }
        Study study = Harness.study(context, yaml.toString());
        return study.reliability(study.limitStates(), study.start());
    }

    /** Returns one formula as a model. */
    public static Model model(int dimension, String formula) {
        return problem(Harness.context(), dimension, formula).model();
    }

    /** Returns a model whose solver gives up, with the given status, at some points. */
    public static Model givingUp(Model model, Status status, Predicate<double[]> where) {
        return Models.of(model.inputs(), model.outputs(), () -> {
            Evaluator exact = model.newEvaluator();
            return new DenseEvaluator(model.inputs().size(), model.outputs().size()) {
                @Override
                protected void values(double[] u, double[] g) {
                    if (where.test(u)) {
                        throw new NoAnswerException(status, "the solver gave up");
                    }
                    exact.evaluate(u, g);
                }

                @Override
                protected void derivatives(double[] u, double[][] rows) {
                    exact.jacobian(rows);
                }
            };
        });
    }

    /** Fails unless a point's value and gradient are those of the model at that point. */
    static void assertReadAtItsPoint(Model model, DesignPoint point) {
        Evaluator evaluator = model.newEvaluator();
        double[] value = new double[1];
        double[] gradient = new double[point.u().length];
        evaluator.evaluate(point.u(), value);
        evaluator.pullBack(new double[] {1}, gradient);
        double tolerance = 1e-3 * Vectors.norm(gradient);
        assertEquals(value[0], point.value(), tolerance, "the value must be that at u");
        assertArrayEquals(gradient, point.gradient(), tolerance, "the gradient must be that at u");
    }

    /** Returns the status with which a search ends, whether it returns or throws it. */
    static Status ending(Supplier<DesignPoint> search) {
        try {
            return search.get().status();
        } catch (NoAnswerException e) {
            return e.status();
        }
    }
}
