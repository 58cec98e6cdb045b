package org.confia.reliabilitytasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.confia.api.Status;
import org.confia.api.StudyException;
import org.confia.api.engine.Result;
import org.confia.harness.Harness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InverseTaskTest {
    /** Both margins are normal with mean 20 and standard deviation 5. */
    private static final String STUDY = """
            random:
              R: {distribution: normal, mean: 30, std: 3}
              S: {distribution: normal, mean: 10, std: 4}
            limit_states:
              common: R - S
              own: {g: R - S, beta: 5}
            task: {type: inverse}
            """;

    @Test
    void usesEachLimitStatesOwnTargetBeforeTheCommonOne() {
        Result result = Harness.run(STUDY, "task.beta=3");
        assertEquals(5, result.number("limit_states", "common", "performance"), 1e-9);
        assertEquals(24.6, result.number("limit_states", "common", "design_point", "R"), 1e-9);
        assertEquals(-5, result.number("limit_states", "own", "performance"), 1e-9);
        assertTrue(result.conclusion().contains("'own'"));
    }

    @Test
    void takesTheTargetAsAProbability() {
        assertEquals(20, Harness.run(STUDY, "task.pf=0.5").number("limit_states", "common", "performance"), 1e-9);
    }

    @Test
    void needsExactlyOneTarget() {
        assertTrue(assertThrows(StudyException.class, () -> Harness.run(STUDY))
                .getMessage()
                .contains("missing"));
        assertTrue(assertThrows(StudyException.class, () -> Harness.run(STUDY, "task.beta=3", "task.pf=0.1"))
                .getMessage()
                .contains("twice"));
    }

    @Test
    void showsNoPerformanceMeasureWithoutConvergence() {
        Result result = Harness.run(
                STUDY, "task.beta=3", "limit_states.common=exp(R/3) + exp(S/2)", "task.search_iterations=1");
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertTrue(result.fields().find("limit_states", "common", "performance").isEmpty());
    }

    private static Result normals(String g, int idle, String... overrides) {
        StringBuilder study = new StringBuilder("random:\n");
        StringBuilder formula = new StringBuilder(g);
        for (int i = -2; i < idle; i++) {
            String name = i < 0 ? (i == -2 ? "x" : "y") : "w" + i;
            study.append("  ").append(name).append(": {distribution: normal, mean: 0, std: 1}\n");
            formula.append(i < 0 ? "" : " - 0.2*" + name);
        }
        return Harness.run(study + "limit_states:\n  g: " + formula + "\ntask: {type: inverse, beta: 3}", overrides);
    }

    /**
     * The ripples' values are the least of 3 - sqrt((1 + 0.04 idle) (9 - y^2)) + 2 sin(5 y) on a fine grid, by NumPy. The
     * stairs are lowest at x = 2, with 2 - sqrt(5 (1 + 0.04 idle)).
     */
    @ParameterizedTest
    @CsvSource({
        "3 - x + 2*sin(5*y), 0, 3, -1.98362",
        "3 - x + 2*sin(5*y), 0, -3, 7.98362",
        "3 - x + 2*sin(5*y), 30, 3, -3.42550",
        "4 - floor(x) - y, 0, 3, -0.23607",
        "4 - floor(x) - y, 10, 3, -0.64575"
    })
    void goesOnFromALocalExtremeAndSaysSo(String g, int idle, int beta, double expected) {
        Result result = normals(g, idle, "task.beta=" + beta);
        assertEquals(expected, result.number("limit_states", "g", "performance"), 1e-4);
        assertFalse(result.warnings().isEmpty());
    }

    /** A plane's extreme on a sphere lies beta times the length of its gradient from its value at the origin. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"min(5 - x - y, 1) | 3 | 1", "min(5 - x - y, 1.2 + 0.1*x) | 3 | 1", "max(x + y - 5, -1) | -3 | -1"
            })
    void findsABranchThatRulesOnlyOnASmallCap(String g, int beta, int sign) {
        assertEquals(
                sign * (5 - 3 * Math.sqrt(2)),
                normals("x", 20, "limit_states.g=" + g, "task.beta=" + beta).number("limit_states", "g", "performance"),
                1e-6);
    }

    /** The limit state is positive wherever it is defined, but it is undefined, and so fails, from a distance of 2.5. */
    @Test
    void doesNotCallATargetReachedWhenTheLimitStateIsUndefinedWithinIt() {
        Result result = normals("3 - x + sqrt(y + 2.5)", 0);
        assertTrue(result.number("limit_states", "g", "performance") > 0);
        assertTrue(result.conclusion().contains("missed"), result.conclusion());
    }

    @Test
    void booksTheCheckApartAndSkipsItOnRequest() {
        Result checked = normals("5 - x - 0.1*y^3", 3);
        Result unchecked = normals("5 - x - 0.1*y^3", 3, "task.verify=false");
        assertEquals(List.of(), checked.warnings());
        assertEquals(unchecked.number("cost", "model_calls"), checked.number("cost", "model_calls"));
        assertEquals(0, unchecked.number("cost", "check_calls"));
    }

    @Test
    void doesNotCallATargetReachedWhenFailureLiesInsideItsSphere() {
        Result result = normals("min(5 - x, 20*(y + 1.5)^2 - 1 + x^2)", 0);
        assertEquals(2, result.number("limit_states", "g", "performance"), 1e-6);
        assertTrue(result.conclusion().contains("missed"), result.conclusion());
        assertTrue(result.warnings().get(0).contains("fails nearer"));
    }
}
