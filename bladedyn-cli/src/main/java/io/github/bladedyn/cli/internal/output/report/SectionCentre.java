package io.github.bladedyn.cli.internal.output.report;

import io.github.bladedyn.cli.internal.output.html.SeriesStyle;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.util.List;
import java.util.Locale;

/** One of the three centres of a section, and how it is drawn. */
enum SectionCentre {
  MASS(
      "<circle cx=\"0\" cy=\"0\" r=\"4.5\" fill=\"none\" stroke-width=\"1.8\" stroke=\"COLOUR\"/>"),
  TENSION("<path d=\"M-4-4L4 4M-4 4L4-4\" stroke-width=\"1.8\" stroke=\"COLOUR\"/>"),
  SHEAR("<path d=\"M0-5L4.5 3.5H-4.5Z\" fill=\"none\" stroke-width=\"1.8\" stroke=\"COLOUR\"/>");

  private final String mark;

  SectionCentre(String mark) {
    this.mark = mark;
  }

  Offset of(SectionProperties section) {
    return switch (this) {
      case MASS -> section.massCentre();
      case TENSION -> section.tensionCentre();
      case SHEAR -> section.shearCentre();
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT) + " centre";
  }

  SeriesStyle style() {
    return SeriesStyle.line(List.of(values()).indexOf(this));
  }

  /** Its mark in SVG, about the origin. */
  String mark() {
    return mark.replace("COLOUR", style().colour());
  }
}
