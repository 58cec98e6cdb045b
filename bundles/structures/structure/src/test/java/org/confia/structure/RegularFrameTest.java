package org.confia.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.confia.api.model.Model;
import org.confia.api.study.Study;
import org.confia.conformance.Derivatives;
import org.confia.harness.Harness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames whose factors fill in and whose members are alike, with hinges and with nodes that have no rotation. */
class RegularFrameTest {
    private static Study frame(int bays, int storeys) {
        StringBuilder nodes = new StringBuilder();
        StringBuilder supports = new StringBuilder();
        StringBuilder elements = new StringBuilder();
        StringBuilder loads = new StringBuilder();
        for (int i = 0; i <= bays; i++) {
            nodes.append("n%d_0: [%d, 0], ".formatted(i, 6 * i));
            supports.append("n%d_0: [%s], ".formatted(i, i == 0 ? "ux, uy, rz" : i == 1 ? "uy" : "ux, uy"));
            for (int s = 1; s <= storeys; s++) {
                nodes.append("n%d_%d: [%d, %d*rise], ".formatted(i, s, 6 * i, s));
                elements.append(member("beam", "c", i, s, "n" + i + "_" + (s - 1), ""));
                if (i > 0) {
                    elements.append(member("beam", "b", i, s, "n" + (i - 1) + "_" + s, (i + s) % 3 == 0 ? "end" : ""));
                    loads.append("{elements: b%d_%d, qy: -q}, ".formatted(i, s));
                }
            }
        }
        elements.append(member("truss", "t", 0, storeys, "top", ""))
                .append(member("truss", "t", 1, storeys, "top", ""));
        return Harness.study("""
                design: {h: {start: 0.5}, rise: {start: 3.5}, q: {start: 20}, wind: {start: 10}}
                structure:
                  materials: {m: {type: elastic, E: 3e7}}
                  sections: {s: {type: rectangle, material: m, b: 0.3, h: h}}
                  nodes: {%s top: [2, %d*rise + 2]}
                  supports: {%s}
                  elements: {%s}
                  loads: [%s {node: top, fx: wind}]
                define: {sway: 1000*ux(top), sag: 1000*deflection(b1_1), fixing: reaction_m(n0_0), span: max_moment(b2_2)}
                """.formatted(nodes, storeys, supports, elements, loads));
    }

    private static String member(String type, String letter, int line, int storey, String from, String hinges) {
        return "%s%d_%d: {type: %s, nodes: [%s, n%d_%d], section: s, hinges: [%s]}, "
                .formatted(letter, line, storey, type, from, line, storey, hinges);
    }

    /** The expected values are those of a dense stiffness matrix, solved with NumPy. */
    @ParameterizedTest
    @CsvSource({
        "2, 20, 38.189088565, 41.787373933",
        "20, 2, 2.403874520, 19.544687642",
        "7, 7, 8.122879104, 17.708490022"
    })
    void matchesADenseSolution(int bays, int storeys, double sway, double fixing) {
        Study study = frame(bays, storeys);
        Model model = study.nominal(List.copyOf(study.definitions().values()));
        double[] values = new double[4];
        model.newEvaluator().evaluate(study.start(), values);
        assertArrayEquals(new double[] {sway, fixing}, new double[] {values[0], values[2]}, 1e-7);
        Derivatives.check(model, study.start(), 1e-5, 1e-5);
    }
}
