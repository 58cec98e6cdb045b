package org.confia.numerics;

/**
 * The generator SplitMix64 (Steele, Lea and Flood 2014): word k is a hash of {@code state + k gamma}. No word depends on
 * the one before, so the JIT computes a block of them with vector instructions.
 */
final class SplitMix {
    /** The most words that {@link #fill} gives at once. */
    static final int MOST_WORDS = 1024;

    private static final long GAMMA = 0x9e3779b97f4a7c15L;

    /** The multiples of gamma; a loop that used its own counter would not be vectorised. */
    private static final long[] STEPS = new long[MOST_WORDS];

    static {
        for (int k = 0; k < MOST_WORDS; k++) {
            STEPS[k] = (k + 1) * GAMMA;
        }
    }

    private long state;

    SplitMix(long state) {
        this.state = state;
    }

    /** Returns the first word after a state; nearby states give unrelated words. */
    static long hash(long state) {
        return mix(state + GAMMA);
    }

    void moveTo(long state) {
        this.state = state;
    }

    long next() {
        state += GAMMA;
        return mix(state);
    }

    /** Returns a uniform number from 0, included, to 1. */
    double uniform() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** Gives the same words as so many calls of {@link #next}. */
    void fill(long[] words, int count) {
        long start = state;
        for (int k = 0; k < count; k++) {
            words[k] = mix(start + STEPS[k]);
        }
        state += count * GAMMA;
    }

    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
