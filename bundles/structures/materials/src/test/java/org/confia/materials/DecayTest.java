package org.confia.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DecayTest {
    @Test
    void agreesWithTheLibrary() {
        for (int i = 0; i <= 100_000; i++) {
            double x = i / 2500.0;
            assertEquals(StrictMath.exp(-x), Decay.of(x), 2 * Math.ulp(StrictMath.exp(-x)));
        }
        assertEquals(0, Decay.of(Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, Decay.of(Double.NaN));
    }
}
