package org.confia.distributions;

/**
 * The exponential of a block, as exp(t) = P(t / 32)^32 with P the Padé approximant of degrees 5 and 5. It uses only
 * arithmetic, which the JIT turns into vector instructions without changing a bit; {@code Math.exp} stays scalar, and the
 * Vector API's exponential changes its last bit once compiled. For |t| up to 8 the relative error is below 1e-14.
 */
final class BlockExp {
    private static final double REACH = 8;

    private BlockExp() {}

    /** Computes {@code x = shift + scale exp(rate z)}; the two arrays may be the same one. */
    static void apply(double shift, double scale, double rate, double[] z, double[] x, int count) {
        if (isWithin(REACH / Math.abs(rate), z, count)) {
            approximate(rate / 32, z, x, count);
            raise(shift, scale, x, count);
            return;
        }
        for (int k = 0; k < count; k++) {
            x[k] = shift + scale * Math.exp(rate * z[k]);
        }
    }

    private static boolean isWithin(double limit, double[] z, int count) {
        for (int k = 0; k < count; k++) {
            if (Math.abs(z[k]) >= limit) {
                return false;
            }
        }
        return true;
    }

    // Two loops, because the JIT vectorises only short ones.
    private static void approximate(double factor, double[] z, double[] x, int count) {
        for (int k = 0; k < count; k++) {
            double r = factor * z[k];
            double square = r * r;
            double even = 1 + square * (1.0 / 9 + square * (1.0 / 1008));
            double odd = r * (0.5 + square * (1.0 / 72 + square * (1.0 / 30240)));
            // (even + odd) / (even - odd), with only one rounding at the size of 1.
            x[k] = 1 + (odd + odd) / (even - odd);
        }
    }

    private static void raise(double shift, double scale, double[] x, int count) {
        for (int k = 0; k < count; k++) {
            double square = x[k] * x[k];
            double fourth = square * square;
            double eighth = fourth * fourth;
            double sixteenth = eighth * eighth;
            x[k] = shift + scale * (sixteenth * sixteenth);
        }
    }
}
