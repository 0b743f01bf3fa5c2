package io.github.bladedyn.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  @Test
  void aBlendOfTwoEllipsesIsTheEllipseBetweenThem() {
    Outline blend = Outline.circle().interpolate(Outline.ellipse(0.2), 0.25);
    assertThat(blend.thicknessAt(0.2)).isCloseTo(0.8 * 0.8, within(3e-4));
    assertThat(blend.perimeter()).isCloseTo(Outline.ellipse(0.8).perimeter(), within(1e-3));
    assertThat(Outline.circle().withThickness(0.3).thicknessAt(0.2))
        .isCloseTo(0.3 * 0.8, within(1e-4));
  }

  @Test
  void aBlendKeepsFlatFaces() {
    Outline blend = Outline.rectangle(0.1).interpolate(Outline.rectangle(0.3), 0.5);
    assertThat(blend.perimeter()).isCloseTo(2.4, within(1e-12));
  }

  private static List<ChordPoint> points(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> new ChordPoint(pairs[2 * i], pairs[2 * i + 1]))
        .toList();
  }

  private static double height(List<ChordPoint> surface, double along) {
    int i = 1;
    while (surface.get(i).along() < along) {
      i++;
    }
    ChordPoint a = surface.get(i - 1);
    ChordPoint b = surface.get(i);
    return a.above() + (b.above() - a.above()) * (along - a.along()) / (b.along() - a.along());
  }

  /** Ordinates from Abbott and von Doenhoff, Theory of Wing Sections, in percent of the chord. */
  @ParameterizedTest
  @CsvSource({
    "0012, 30, 6.002, -6.002",
    "4412, 10, 6.59, -2.86",
    "4412, 40, 9.80, -1.80",
    "NACA 4412, 80, 4.89, -0.39",
    "23012, 15, 7.19, -3.50",
    "naca23012, 50, 6.41, -4.17"
  })
  void nacaOrdinates(String name, double along, double upper, double lower) {
    Outline outline = Outline.naca(name);
    assertThat(100 * height(outline.suction(), along / 100)).isCloseTo(upper, within(0.025));
    assertThat(100 * height(outline.pressure(), along / 100)).isCloseTo(lower, within(0.025));
  }

  /**
   * Thin-airfoil theory: the 230 mean line has Cm = −0.0128, which the reflex of 231 all but
   * cancels.
   */
  @Test
  void reflexCancelsThePitchingMoment() {
    assertThat(quarterChordMoment(Outline.naca("23101"))).isCloseTo(0, within(0.0128 / 10));
    assertThat(quarterChordMoment(Outline.naca("23001"))).isCloseTo(-0.0128, within(0.001));
  }

  private static double quarterChordMoment(Outline outline) {
    DoubleUnaryOperator camber =
        angle -> {
          double x = Math.min(0.9999, (1 - Math.cos(angle)) / 2);
          return (height(outline.suction(), x) + height(outline.pressure(), x)) / 2;
        };
    int steps = 60;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double a = Math.PI * i / steps;
      double b = Math.PI * (i + 1) / steps;
      double slope =
          (camber.applyAsDouble(b) - camber.applyAsDouble(a)) / ((Math.cos(a) - Math.cos(b)) / 2);
      sum += slope * (Math.cos(a + b) - Math.cos((a + b) / 2)) * (b - a) / 2;
    }
    return sum;
  }

  @Test
  void orderStartAndClosureOfThePointsDoNotMatter() {
    Outline outline = Outline.naca("4418");
    List<ChordPoint> shuffled = new ArrayList<>(outline.points());
    Collections.reverse(shuffled);
    Collections.rotate(shuffled, 17);
    shuffled.add(shuffled.get(0));
    assertThat(Outline.of(shuffled)).isEqualTo(outline);
  }

  @Test
  void shapesByName() {
    assertThat(Outline.named("Circle").thickness()).isCloseTo(1, within(1e-12));
    assertThat(Outline.named("ellipse 40 %")).isEqualTo(Outline.ellipse(0.4));
    assertThat(Outline.named("rectangle 0.25").thicknessAt(1)).isEqualTo(0.25);
    assertThat(Outline.named("NACA 0015").name()).contains("NACA 0015");
    assertThatThrownBy(() -> Outline.named("S809")).hasMessageContaining("'S809'");
    assertThatThrownBy(() -> Outline.naca("26012")).hasMessageContaining("digits two and three");
  }

  @Test
  void pointsThatAreNoSectionAreRefused() {
    assertThatThrownBy(() -> Outline.of(points(0, 0, 50, 6, 100, 0, 50, -6)))
        .hasMessageContaining("divide its points by the chord");
    assertThatThrownBy(() -> Outline.of(points(0, 0, .3, .1, .7, -.02, 1, 0, .7, .02, .3, -.1)))
        .hasMessageContaining("cross");
    assertThatThrownBy(() -> Outline.of(points(0, 0, .5, .1, 1, 0, 0, 0, .5, -.05, 1, 0)))
        .hasMessageContaining("doubles back");
    assertThatThrownBy(() -> Outline.of(points(0, 0, .5, 0, 1, 0))).hasMessageContaining("no area");
  }

  @Test
  void anOutlineOfOver200ChordsAroundIsRefused() {
    assertThat(Outline.rectangle(98).perimeter()).isCloseTo(198, within(1e-9));
    assertThatThrownBy(() -> Outline.rectangle(100)).hasMessageContaining("at most 200 chords");
  }
}
