package io.github.bladedyn.core.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Strength;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Section;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlyPieceTest {
  private static final Material GLASS = Material.isotropic("glass", 30e9, 0.3, 1800);
  private static final Material FOAM = Material.isotropic("foam", 1e8, 0.3, 100);

  /** The shoelace formula, which is positive for corners that run anticlockwise. */
  private static double area(PlyPiece piece) {
    List<Offset> corners = piece.corners();
    return IntStream.range(0, 4)
            .mapToDouble(
                i ->
                    corners.get(i).x() * corners.get((i + 1) % 4).y()
                        - corners.get((i + 1) % 4).x() * corners.get(i).y())
            .sum()
        / 2;
  }

  @Test
  void thePiecesOfABoxFillItsNestedRectangles() {
    List<PlyPiece> pieces =
        PlyPiece.of(
            Section.builder(Outline.rectangle(0.5), 2)
                .skin(Laminate.of(GLASS, 0.01).then(Laminate.of(FOAM, 0.04)))
                .web(0.6, Laminate.of(GLASS.withStrength(Strength.SHEAR, 1e7), 0.02))
                .build());
    Function<Material, Stream<PlyPiece>> of =
        material -> pieces.stream().filter(piece -> piece.material().equals(material));
    assertThat(of.apply(GLASS).mapToDouble(PlyPieceTest::area).sum())
        .isCloseTo(2 - 1.98 * 0.98, within(1e-12));
    assertThat(of.apply(FOAM).mapToDouble(PlyPieceTest::area).sum())
        .isCloseTo(1.98 * 0.98 - 1.9 * 0.9, within(1e-12));
    DoubleSummaryStatistics foam =
        of.apply(FOAM)
            .flatMap(piece -> piece.corners().stream())
            .mapToDouble(Offset::y)
            .summaryStatistics();
    assertThat(new double[] {foam.getMin(), foam.getMax()})
        .containsExactly(new double[] {-0.49, 1.49}, within(1e-12));
    PlyPiece web = pieces.get(pieces.size() - 1);
    assertThat(area(web)).isCloseTo(0.9 * 0.02, within(1e-12));
    assertThat(web.corners())
        .allSatisfy(
            corner -> assertThat(Math.abs(corner.y() - 0.7)).isCloseTo(0.01, within(1e-12)));
  }
}
