package io.github.bladedyn.load;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.section.Offset;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A point of a cross-section at which a load acts or a reading is taken. */
public final class SectionPoint implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(Offset offset, @Nullable Double along, boolean shearCentre)
      implements Serializable {}

  private final Values values;

  private SectionPoint(Values values) {
    this.values = values;
  }

  /** The reference axis. */
  public static SectionPoint referenceAxis() {
    return at(Offset.ZERO);
  }

  /** A point at an offset from the reference axis, in the section's axes. */
  public static SectionPoint at(Offset offset) {
    return new SectionPoint(new Values(Objects.requireNonNull(offset, "offset"), null, false));
  }

  /** A fraction of the chord from the leading edge, level with the reference axis. */
  public static SectionPoint onChord(double fraction) {
    return new SectionPoint(
        new Values(Offset.ZERO, Require.between("fraction of the chord", fraction, -5, 6), false));
  }

  /** The shear centre, wherever it lies. */
  public static SectionPoint shearCentre() {
    return new SectionPoint(new Values(Offset.ZERO, null, true));
  }

  /** The offset, if this point was given as one. */
  public Optional<Offset> offset() {
    return values.along == null && !values.shearCentre
        ? Optional.of(values.offset)
        : Optional.empty();
  }

  /** The fraction of the chord, if this point was given as one. */
  public OptionalDouble chordFraction() {
    return Optionals.of(values.along);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SectionPoint that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    Double along = values.along;
    if (along != null) {
      return Decimals.brief(100 * along) + " % of the chord";
    }
    return values.shearCentre ? "the shear centre" : values.offset.toString();
  }
}
