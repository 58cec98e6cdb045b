package org.confia.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.confia.api.model.Evaluator;
import org.confia.api.model.Model;
import org.confia.api.study.Study;
import org.confia.conformance.Derivatives;
import org.confia.harness.Harness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearDerivativeTest {
    private static final String FRAME = """
            design:
              E: {start: 2e8}
              G: {start: 8e5}
              h: {start: 0.4}
              A: {start: 5e-4}
              rise: {start: 2}
              span: {start: 12}
              wind: {start: 3}
              snow: {start: 8}
              density: {start: 78}
              t: {start: 0.3}
            structure:
              materials:
                m: {type: elastic, E: E, G: G, unit_weight: density}
                bar: {type: elastic, E: 4e8}
              sections:
                s: {type: rectangle, material: m, b: 0.05, h: h, bars: [{material: bar, area: A, y: h/3}]}
                rod: {type: generic, material: m, A: A}
              nodes:
                1: [0, 0]
                2: [rise/10, 4]
                3: [6, 4 + rise]
                4: [span, 4]
                5: [12, 0]
              supports:
                1: [ux, uy, rz]
                5: [ux, uy]
              elements:
                left: {type: timoshenko, nodes: [1, 2], section: s}
                up: {type: beam, nodes: [2, 3], section: s, hinges: [end]}
                down: {type: plain, nodes: [4, 3], section: s, divisions: 3}
                right: {type: beam, nodes: [5, 4], section: s}
                rod: {type: truss, nodes: [2, 4], section: rod}
              groups:
                roof: [up, down]
              self_weight: true
              loads:
              - {elements: roof, qy: -snow, held: true}
              - {elements: left, qx: wind}
              - {node: 4, fx: 2*wind, mz: snow}
              - {node: 1, fx: snow}
            define:
              a: ux(4)
              b: rz(5)
              c: reaction_x(1)
              d: reaction_m(1)
              e: max_moment(roof)
              f: min_moment(roof)
              g: max_shear(roof)
              i: axial(up, t)
              j: shear(down, t)
              k: moment(down, t)
              l: deflection(left, t)
              m: deflection(down, t)
              n: deflection(up, t)
              o: stress(rod)
              p: weight()
            """;

    private final Study study = Harness.study(FRAME);
    private final Model model = study.nominal(List.copyOf(study.definitions().values()));

    private double[] at(Evaluator evaluator, int input, double value) {
        double[] point = study.start().clone();
        point[input] = value;
        double[] values = new double[model.outputs().size()];
        evaluator.evaluate(point, values);
        return values;
    }

    @Test
    void everyResponseByEveryInputMatchesDifferencesInBothModes() {
        Derivatives.check(model, study.start(), 1e-5, 1e-6);
    }

    @Test
    void aSampleOfNoRealStructureIsUndefinedAndDoesNotSpoilTheNext() {
        Evaluator evaluator = model.newEvaluator();
        double[] first = at(evaluator, 2, 0.4);
        assertTrue(Double.isNaN(at(evaluator, 3, -5e-4)[0]), "a negative area");
        assertTrue(Double.isNaN(at(evaluator, 9, 1.1)[7]), "a place beyond the member");
        assertArrayEquals(first, at(evaluator, 2, 0.4), 0);
    }

    @Test
    void keptFactorsGiveTheSameBitsAsNewOnes() {
        Evaluator evaluator = model.newEvaluator();
        at(evaluator, 6, 3);
        double[] kept = at(evaluator, 6, 5);
        at(evaluator, 2, 0.5);
        assertArrayEquals(kept, at(evaluator, 6, 5), 0);
    }

    @Test
    void evaluatorsThatShareASolveKeepTheirOwnPoints() {
        Evaluator first = model.newEvaluator();
        double[] weights = new double[model.outputs().size()];
        weights[4] = 1;
        double[] alone = new double[model.inputs().size()];
        at(first, 2, 0.4);
        first.pullBack(weights, alone);
        at(model.newEvaluator(), 2, 0.7);
        double[] interrupted = new double[alone.length];
        first.pullBack(weights, interrupted);
        assertArrayEquals(alone, interrupted, 0);
    }

    /** Displacements go as 1/E and forces stay as they are, so an error in a derivative by E can be seen. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e9, 1e12, 1e13})
    void derivativesKeepTheirDigitsBesideAlmostRigidMembers(double ratio) {
        Study study = Harness.study(Harness.context(), """
                design: {E: {start: 1}, rise: {start: 0.5}}
                structure:
                  materials: {m: {type: elastic, E: E}, rigid: {type: elastic, E: E*ratio}}
                  sections:
                    s: {type: rectangle, material: m, b: 0.3, h: 0.3}
                    r: {type: rectangle, material: rigid, b: 0.3, h: 0.3}
                  nodes: {1: [0, 0], 2: [0, 4], 3: [6, 4 + rise], 4: [6, 0]}
                  supports: {1: [ux, uy, rz], 4: [ux, uy, rz]}
                  elements:
                    a: {type: beam, nodes: [1, 2], section: s}
                    b: {type: beam, nodes: [2, 3], section: r}
                    c: {type: beam, nodes: [3, 4], section: s}
                  loads: [{node: 2, fx: 1}]
                define: {sway: ux(2), push: axial(b), bend: 'moment(b, 0)'}
                task: {type: evaluate}
                """, "constants.ratio=" + ratio);
        Model frame = study.nominal(List.copyOf(study.definitions().values()));
        Evaluator evaluator = frame.newEvaluator();
        double[] values = new double[3];
        double[] forwards = new double[3];
        double[] backwards = new double[2];
        evaluator.evaluate(study.start(), values);
        evaluator.pushForward(new double[] {1, 0}, forwards);
        for (int i = 0; i < 3; i++) {
            double[] weights = new double[3];
            weights[i] = 1;
            evaluator.pullBack(weights, backwards);
            assertEquals(i == 0 ? -1 : 0, forwards[i] / values[i], 1e-9);
            assertEquals(i == 0 ? -1 : 0, backwards[0] / values[i], 1e-9);
        }
        Derivatives.check(frame, study.start(), 1e-5, 1e-6);
    }
}
