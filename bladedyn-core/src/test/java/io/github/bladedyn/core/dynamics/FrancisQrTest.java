package io.github.bladedyn.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.core.dynamics.internal.linear.FrancisQr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class FrancisQrTest {
  private static void assertHas(SimpleMatrix matrix, List<Complex> expected, double tolerance) {
    List<Complex> found = new ArrayList<>(FrancisQr.eigenvalues(matrix));
    assertThat(found).hasSameSizeAs(expected);
    for (Complex value : expected) {
      Complex nearest =
          Collections.min(found, Comparator.comparingDouble(own -> own.subtract(value).norm()));
      assertThat(nearest.subtract(value).norm()).isLessThan(tolerance);
      found.remove(nearest);
    }
  }

  @Property(tries = 60, seed = "21")
  void itAgreesWithEjml(@ForAll @IntRange(min = 1, max = 40) int size, @ForAll long seed) {
    SimpleMatrix matrix = SimpleMatrix.random_DDRM(size, size, -1, 1, new Random(seed));

    assertHas(
        matrix,
        matrix.eig().getEigenvalues().stream()
            .map(value -> new Complex(value.real, value.imaginary))
            .toList(),
        1e-9);
  }

  @Test
  void aCyclicShiftHasTheRootsOfUnity() {
    SimpleMatrix shift = new SimpleMatrix(6, 6);
    for (int i = 0; i < 6; i++) {
      shift.set((i + 1) % 6, i, 1);
    }

    assertHas(shift, Complex.ONE.nthRoot(6), 1e-12);
  }

  @Test
  void repeatedAndZeroEigenvaluesAreFound() {
    double[] values = {2, 2, 2, 0, 0, -1e-6, 5};
    SimpleMatrix mixing = SimpleMatrix.random_DDRM(7, 7, -1, 1, new Random(1));

    assertHas(
        mixing.mult(SimpleMatrix.diag(values)).mult(mixing.invert()),
        Arrays.stream(values).mapToObj(Complex::new).toList(),
        1e-10);
    assertHas(new SimpleMatrix(3, 3), Collections.nCopies(3, Complex.ZERO), 1e-300);
  }

  @Test
  void aMatrixThatIsNotFiniteIsRefused() {
    assertThatThrownBy(() -> FrancisQr.eigenvalues(SimpleMatrix.filled(4, 4, Double.NaN)))
        .isInstanceOf(ConvergenceException.class);
  }
}
