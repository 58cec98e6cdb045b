package org.confia.tandem;

import org.confia.numerics.Vectors;

/** How far a scaled step may go, by how well the planes foretold the last one. */
final class TrustRegion {
    private static final double LEAST = 2e-3;
    private static final double GREATEST = 4;
    private double radius = 1;

    double radius() {
        return radius;
    }

    void narrowTo(double length) {
        radius = Math.max(LEAST, length);
    }

    /** Returns whether a step went so wrong that it must be taken back. */
    static boolean fails(Station from, Station to, Step step, Units units) {
        return planeError(from, to, step, units) > 3 && step.length() > 0.1;
    }

    /** Adapts the radius to a step that stands. */
    void resize(Station from, Station to, Step step, Units units) {
        if (lagrangianRose(from, to, step) || planeError(from, to, step, units) > 0.5) {
            narrowTo(step.length() / 2);
        } else if (step.limited()) {
            radius = Math.min(GREATEST, 2 * radius);
        }
    }

    /** Returns the greatest violation that the planes did not foresee, as a part of the step's length. */
    private static double planeError(Station from, Station to, Step step, Units units) {
        double[] change = Vectors.plus(to.point(), -1, from.point());
        double greatest = 0;
        for (int r = 0; r < from.rows().size(); r++) {
            Row before = from.rows().get(r);
            Row after = to.rows().get(r);
            double surprise = after.violation() - before.after(change).violation() - before.doubt() - after.doubt();
            if (surprise > 0) {
                double size = Math.max(units.steepness(before), units.steepness(after));
                greatest = Math.max(greatest, surprise / (size * step.length()));
            }
        }
        return greatest;
    }

    private static boolean lagrangianRose(Station from, Station to, Step step) {
        double rise = to.objective() - from.objective();
        for (int r = 0; r < from.rows().size(); r++) {
            Row before = from.rows().get(r);
            Row after = to.rows().get(r);
            double multiplier = step.multipliers()[r];
            rise -= multiplier * (after.value() - before.value())
                    + Math.abs(multiplier) * (before.doubt() + after.doubt());
        }
        return step.shortfall() == 0 && rise > 0;
    }
}
