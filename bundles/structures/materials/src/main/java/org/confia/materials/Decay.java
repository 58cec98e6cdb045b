package org.confia.materials;

/**
 * exp(-x), from a table and a short series (Tang 1989), within two units of the last place. A damage law needs it for most
 * fibres in every iteration, and unlike {@link Math#exp} it can be inlined.
 */
final class Decay {
    /** Beyond this the result is below the round-off of one. */
    private static final int END = 40;

    private static final int STEPS = 32;
    private static final double[] TABLE = new double[END * STEPS + 1];

    static {
        for (int i = 0; i < TABLE.length; i++) {
            TABLE[i] = StrictMath.exp(-(double) i / STEPS);
        }
    }

    private Decay() {}

    /** Returns exp(-x) for x from zero on, and zero once that is negligible. */
    static double of(double x) {
        if (x > END) {
            return 0;
        }
        double nearest = Math.rint(x * STEPS);
        double r = nearest / STEPS - x;
        double square = r * r;
        double rest =
                r + square * ((1.0 / 2 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120) + square * (1.0 / 720)));
        double tabulated = TABLE[(int) nearest];
        return tabulated + tabulated * rest;
    }
}
