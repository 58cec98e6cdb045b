package org.confia.tandem;

import java.util.ArrayList;
import java.util.List;
import org.confia.numerics.Vectors;

/**
 * Remembers the other side of a kink. A limit state with {@code min}, {@code max} or {@code abs} often has its optimum
 * where two pieces meet; the plane of the piece that was left stays a constraint, as in Kelley (1960), while it is near.
 */
final class Cuts {
    private static final int LIFE = 3;

    private List<Cut> cuts = new ArrayList<>();

    /** The plane of one row at an earlier point, and for how many steps it has been idle. */
    record Cut(int row, double[] origin, Row plane, int idle) {
        Row at(double[] point) {
            return plane.after(Vectors.plus(point, -1, origin));
        }

        double distance(double[] point, Units units) {
            return Vectors.maxAbs(units.ofStep(Vectors.plus(point, -1, origin)));
        }
    }

    List<Cut> all() {
        return cuts;
    }

    /** Ages the cuts, adds one for each row whose gradient jumped, and returns which rows those are. */
    boolean[] move(Station from, Station to, Step step, Units units) {
        List<Cut> candidates = new ArrayList<>();
        boolean[] jumped = new boolean[from.rows().size()];
        for (int r = 0; r < jumped.length; r++) {
            Row row = from.rows().get(r);
            Cut cut = new Cut(r, from.point(), row, 0);
            jumped[r] = !row.equality() && isOtherPiece(cut, to.rows().get(r), to.point(), units);
            if (jumped[r]) {
                candidates.add(cut);
            }
        }
        for (int k = 0; k < cuts.size(); k++) {
            Cut cut = cuts.get(k);
            int idle = step.cutMultipliers()[k] > 0 ? 0 : cut.idle() + 1;
            boolean distinct = idle < LIFE && isOtherPiece(cut, to.rows().get(cut.row()), to.point(), units);
            if (distinct
                    && (!jumped[cut.row()] || isOtherPiece(cut, from.rows().get(cut.row()), from.point(), units))) {
                candidates.add(new Cut(cut.row(), cut.origin(), cut.plane(), idle));
            }
        }
        cuts = new ArrayList<>();
        for (Cut cut : candidates) {
            // A piece of a least value lies above the present one; the allowance is for its own bending.
            Row now = to.rows().get(cut.row());
            double distance = cut.distance(to.point(), units);
            double bending = 3 * distance * distance * units.steepness(now);
            if (cut.at(to.point()).value()
                    >= now.value() - bending - cut.plane().doubt() - now.doubt()) {
                cuts.add(cut);
            }
        }
        return jumped;
    }

    /** Drops the cuts that bind from farther than a distance, and returns whether there were any. */
    boolean dropStale(Step step, double[] point, Units units, double distance) {
        List<Cut> fresh = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            if (step.cutMultipliers()[k] == 0 || cuts.get(k).distance(point, units) <= distance) {
                fresh.add(cuts.get(k));
            }
        }
        boolean dropped = fresh.size() < cuts.size();
        cuts = fresh;
        return dropped;
    }

    private static boolean isOtherPiece(Cut cut, Row row, double[] point, Units units) {
        double[] old = units.ofGradient(cut.plane().gradient());
        double[] present = units.ofGradient(row.gradient());
        double smooth =
                Math.max(0.01, 8 * cut.distance(point, units)) + cut.plane().lag() + row.lag();
        return Vectors.distance(old, present) > smooth * Math.max(Vectors.norm(old), Vectors.norm(present));
    }
}
