package org.confia.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Test
    void theWordsAreThoseOfTheJdksSplitMix() {
        long[] expected = new SplittableRandom(42).longs(1001).toArray();
        SplitMix source = new SplitMix(42);
        long[] words = new long[1001];
        source.fill(words, 1000);
        words[1000] = source.next();
        assertArrayEquals(expected, words);
    }

    @Test
    void aBlockHoldsTheNumbersOfSingleDraws() {
        RandomStream bulk = RandomStream.of(1, "test", 0);
        for (int count : new int[] {0, 5, 64, 1024, 1030, 20_000}) {
            RandomStream single = RandomStream.of(1, "test", count);
            double[] block = new double[count];
            bulk.moveTo(count);
            bulk.normals(block, count);
            assertArrayEquals(DoubleStream.generate(single::normal).limit(count).toArray(), block);
            assertEquals(single.uniform(), bulk.uniform());
        }
    }

    @Test
    void normalNumbersFollowTheNormalDistribution() {
        double[] z = new double[4_000_000];
        RandomStream.of(2, "test", 0).normals(z, z.length);
        assertFollows(Normal::cdf, z);
    }

    /** The rare words are tested by themselves, as in a plain sample a fault in them, and so in the tail, would drown. */
    @Test
    void theRareWordsMakeUpWhatTheRectanglesLeave() {
        long wholeWidth = 0xffff_ffff_ffff_f000L;
        double[] widths = IntStream.range(0, 2045)
                .mapToDouble(share -> Ziggurat.normal(wholeWidth | share))
                .toArray();
        double[] z = new SplittableRandom(3)
                .longs(1_000_000)
                .mapToDouble(word -> Ziggurat.normal(word | 2047))
                .toArray();
        // 2048 Phi(x) is the sum of the 2045 uniform distributions and 3 times this one.
        assertFollows(
                x -> (2048 * Normal.cdf(x)
                                - Arrays.stream(widths)
                                        .map(w -> Math.max(0, Math.min(1, (x + w) / (2 * w))))
                                        .sum())
                        / 3,
                z);
    }

    @Test
    void streamsOfNearbyKeysAreUncorrelated() {
        int count = 100_000;
        double[] first = new double[count];
        double[] second = new double[count];
        RandomStream.of(0, "a", 0).normals(first, count);
        for (RandomStream other :
                List.of(RandomStream.of(1, "a", 0), RandomStream.of(0, "b", 0), RandomStream.of(0, "a", 1))) {
            other.normals(second, count);
            assertEquals(0, Vectors.dot(first, second) / Math.sqrt(count), 4);
        }
    }

    @Test
    void wholeNumbersAreEvenlySpreadBelowTheBound() {
        RandomStream random = RandomStream.of(4, "test", 0);
        int[] counts = new int[7];
        for (int k = 0; k < 70_000; k++) {
            counts[random.below(7)]++;
        }
        Arrays.stream(counts).forEach(count -> assertEquals(10_000, count, 400));
        assertThrows(IllegalArgumentException.class, () -> random.below(0));
    }

    /** Pearson's test, on cells of 0.05 from -6 to 6 that are joined until each expects 20 values. */
    private static void assertFollows(DoubleUnaryOperator cdf, double[] sample) {
        int[] counts = new int[240];
        for (double x : sample) {
            counts[(int) Math.max(0, Math.min(counts.length - 1, (x + 6) * 20))]++;
        }
        double chiSquare = 0;
        int cells = 0;
        double below = 0;
        int seen = 0;
        for (int i = 0; i < counts.length; i++) {
            seen += counts[i];
            boolean last = i == counts.length - 1;
            double upTo = sample.length * (last ? 1 : cdf.applyAsDouble((i + 1) / 20.0 - 6));
            if (last || (upTo - below >= 20 && sample.length - upTo >= 20)) {
                chiSquare += Math.pow(seen - (upTo - below), 2) / (upTo - below);
                cells++;
                below = upTo;
                seen = 0;
            }
        }
        assertTrue(cells > 150, cells + " cells");
        assertEquals(cells - 1, chiSquare, 4 * Math.sqrt(2.0 * cells));
    }
}
