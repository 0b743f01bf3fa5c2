package io.github.bladedyn.core.internal;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.load.Cable;
import io.github.bladedyn.load.LineLoad;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.ParkedWind;
import io.github.bladedyn.load.PointLoad;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.section.LineMass;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Turns a load case into the load on each section of a blade. */
public final class CaseLoads {
  /** A load on the one section at a span. */
  public record Concentrated(double span, AppliedLoad load) {}

  private final Blade blade;
  private final LoadCase loads;
  private final Vector3 spin;
  private final Vector3 gravity;

  public CaseLoads(Blade blade, LoadCase loads) {
    this.blade = blade;
    this.loads = loads;
    spin = Vector3.of(Axes.shaft(blade.fittings().cone(), loads.pitch())).times(loads.rotorSpeed());
    gravity = Axes.vector(loads.gravity());
    if (loads.wind().isPresent() && loads.rotorSpeed() > 0) {
      throw new InvalidInputException(
          "wind" + inCase(), "is that on a parked blade, so the rotor speed must be 0");
    }
    if (loads.wind().isPresent()
        && blade.stations().stream().anyMatch(station -> station.chord().isEmpty())) {
      throw new InvalidInputException(
          "wind" + inCase(), "needs the chord at every station of the blade");
    }
  }

  /** Names the case in a message, if it has a name. */
  public String inCase() {
    return loads.name().isEmpty() ? "" : " in the load case '" + loads.name() + "'";
  }

  /** The spans at which a load acts, starts or ends. */
  public DoubleStream breaks() {
    return Stream.of(
            loads.pointLoads().stream().map(PointLoad::span),
            loads.cables().stream().map(Cable::span),
            loads.lineLoads().stream().flatMap(line -> Stream.of(line.from(), line.to())),
            blade.fittings().pointMasses().stream().map(PointMass::span))
        .flatMapToDouble(spans -> spans.mapToDouble(this::onBlade));
  }

  /** The span of a load, which must be on the blade. */
  public double onBlade(double span) {
    return Spans.onBlade("span of a load" + inCase(), span, blade.length());
  }

  /** The load per length on a section. */
  public AppliedLoad along(SectionFrame frame) {
    List<AppliedLoad> parts = new ArrayList<>();
    double span = frame.station().span();
    for (LineLoad line : loads.lineLoads()) {
      if (span >= line.from() && span < line.to()) {
        double outer = (span - line.from()) / (line.to() - line.from());
        if (line.inner().equals(line.outer())) {
          parts.add(applied(frame, line.inner(), 1));
        } else {
          parts.add(applied(frame, line.inner(), 1 - outer));
          parts.add(applied(frame, line.outer(), outer));
        }
      }
    }
    loads.wind().ifPresent(wind -> parts.add(drag(frame, wind)));
    addBody(parts, frame, RigidBody.of(frame.station().properties(), frame.axes()));
    return AppliedLoad.sum(parts);
  }

  /** The load per length on a part of a section's mass. */
  public AppliedLoad onLine(SectionFrame frame, LineMass line) {
    List<AppliedLoad> parts = new ArrayList<>();
    addBody(
        parts, frame, new RigidBody(line.massPerLength(), frame.arm(line.centre()), Matrix3.ZERO));
    return AppliedLoad.sum(parts);
  }

  /** The point loads, the pull of the cables, and the loads on the point masses. */
  public List<Concentrated> concentrated() {
    List<Concentrated> all = new ArrayList<>();
    for (PointLoad point : loads.pointLoads()) {
      double span = onBlade(point.span());
      all.add(new Concentrated(span, applied(SectionFrame.at(blade, span), point.load(), 1)));
    }
    for (Cable cable : loads.cables()) {
      double span = onBlade(cable.span());
      all.add(new Concentrated(span, pull(SectionFrame.at(blade, span), cable)));
    }
    for (PointMass body : blade.fittings().pointMasses()) {
      SectionFrame frame = SectionFrame.at(blade, body.span());
      List<AppliedLoad> parts = new ArrayList<>();
      addBody(parts, frame, RigidBody.of(body, frame.axes()));
      parts.forEach(part -> all.add(new Concentrated(body.span(), part)));
    }
    return all;
  }

  private static AppliedLoad applied(SectionFrame frame, Load load, double share) {
    Vector3 arm = frame.arm(load.point());
    Vector3 force = new Vector3(load.flapForce(), load.edgeForce(), load.axialForce()).times(share);
    Vector3 couple = new Vector3(load.edgeMoment(), load.flapMoment(), -load.torque()).times(share);
    Wrench undeflected = Wrench.through(arm, force).plusMoment(couple);
    if (load.isFollower()) {
      return (shift, turn) -> turn.apply(undeflected);
    }
    return arm.size() == 0
        ? (shift, turn) -> undeflected
        : (shift, turn) -> undeflected.plusMoment(turn.change(arm).cross(force));
  }

  private AppliedLoad pull(SectionFrame frame, Cable cable) {
    Vector3 arm = frame.arm(cable.point());
    Vector3 reach = Axes.vector(cable.anchor()).minus(frame.position());
    if (reach.minus(arm).size() < 1e-6 * blade.length()) {
      throw new InvalidInputException(
          "anchor of a cable" + inCase(), "is the very point that the cable pulls");
    }
    return (shift, turn) -> {
      Vector3 turned = turn.apply(arm);
      Vector3 line = reach.minus(shift).minus(turned);
      return Wrench.through(turned, line.times(cable.tension() / line.size()));
    };
  }

  private static AppliedLoad drag(SectionFrame frame, ParkedWind wind) {
    Vector3 arm =
        frame.station().referenceAxis().isPresent()
            ? frame.arm(SectionPoint.onChord(0.5))
            : Vector3.ZERO;
    Vector3 velocity = Axes.vector(wind.velocity());
    double factor =
        wind.airDensity() / 2 * wind.dragCoefficient() * frame.station().chord().orElseThrow();
    Vector3 across = frame.axes().times(new Vector3(1, 0, 0));
    return (shift, turn) -> {
      Vector3 normal = turn.apply(across);
      double speed = velocity.dot(normal);
      return Wrench.through(turn.apply(arm), normal.times(factor * speed * Math.abs(speed)));
    };
  }

  private void addBody(List<AppliedLoad> parts, SectionFrame frame, RigidBody body) {
    if (gravity.size() > 0) {
      Vector3 weight = gravity.times(body.mass());
      parts.add((shift, turn) -> Wrench.through(turn.apply(body.centre()), weight));
    }
    if (loads.rotorSpeed() > 0) {
      Vector3 origin = frame.position().plus(blade.fittings().hubRadius(), Vector3.SPANWISE);
      parts.add(new CentrifugalLoad(spin, origin, body.centre(), body.mass(), body.moments()));
    }
  }
}
