package org.confia.moments;

import java.util.List;
import org.confia.api.model.DenseEvaluator;
import org.confia.api.model.Evaluator;

/** The moments of one model, put together from parts that share no evaluations. */
final class SeparateMoments extends DenseEvaluator {
    /** An evaluator of the design, and the place of each of its outputs among all. */
    record Part(Evaluator evaluator, List<Integer> places) {}

    private final List<Part> parts;

    SeparateMoments(int inputs, int outputs, List<Part> parts) {
        super(inputs, outputs);
        this.parts = parts;
    }

    @Override
    protected void values(double[] design, double[] outputs) {
        for (Part part : parts) {
            double[] own = new double[part.places().size()];
            part.evaluator().evaluate(design, own);
            for (int i = 0; i < own.length; i++) {
                outputs[part.places().get(i)] = own[i];
            }
        }
    }

    @Override
    protected void derivatives(double[] design, double[][] rows) {
        for (Part part : parts) {
            part.evaluator().jacobian(part.places().stream().map(i -> rows[i]).toArray(double[][]::new));
        }
    }
}
