package org.confia.tandem;

import java.util.ArrayList;
import java.util.List;
import org.confia.numerics.Vectors;

/**
 * The whole problem to first order at one design.
 *
 * @param rows the deterministic constraints, then one for each track. A later station may have more
 */
record Station(double[] point, double objective, double[] gradient, List<Row> rows) {
    boolean isFinite() {
        boolean finite = Double.isFinite(objective) && Vectors.isFinite(gradient);
        for (Row row : rows) {
            finite &= Double.isFinite(row.value()) && Vectors.isFinite(row.gradient());
        }
        return finite;
    }

    /** Returns a copy whose deterministic rows are shifted to meet the model's outputs at another point. */
    Station through(double[] other, double[] outputs) {
        double[] back = Vectors.plus(point, -1, other);
        List<Row> shifted = new ArrayList<>(rows);
        for (int i = 1; i < outputs.length; i++) {
            Row row = rows.get(i - 1);
            shifted.set(i - 1, new Row(outputs[i], row.gradient(), row.equality(), 0, 0).after(back));
        }
        return new Station(point, objective, gradient, shifted);
    }
}
