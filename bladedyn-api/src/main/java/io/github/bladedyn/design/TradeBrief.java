package io.github.bladedyn.design;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.load.ParkedWind;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a trade study of straight, stall-regulated rotors starts from. It has a candidate for each
 * combination of a number of blades, a solidity, a tip speed, a pitch and a skin.
 */
public final class TradeBrief extends DesignValue<TradeBrief.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most candidates that a study may have. */
  public static final int MOST_CANDIDATES = 100_000;

  /** What the best candidate has least of. */
  public enum Objective {
    /** The mass of all blades over the annual energy. */
    MASS,
    /** The cost of all blades over the annual energy. */
    COST
  }

  /**
   * The price of a blade, in any currency.
   *
   * @param perKilogram of the whole blade
   * @param perBlade for what does not follow its mass, such as its fitting to the hub
   */
  public record Cost(double perKilogram, double perBlade) implements Serializable {
    /** Checks that a blade costs something. */
    public Cost {
      perKilogram = Require.nonNegative("cost per kilogram", perKilogram);
      perBlade = Require.nonNegative("cost per blade", perBlade);
      Require.positive("cost of a blade", perKilogram + perBlade);
    }
  }

  record Values(
      String name,
      Pultrusion pultrusion,
      Airfoil airfoil,
      double ratedPower,
      List<Integer> bladeCounts,
      List<Double> solidities,
      List<Double> tipSpeeds,
      List<Double> pitches,
      List<Double> skins,
      double meanWind,
      double weibullShape,
      Atmosphere air,
      Control running,
      ParkedWind parkedWind,
      double stressLimit,
      @Nullable Double doublerLimit,
      double flutterLimit,
      @Nullable Cost cost,
      Objective objective,
      List<BladeShape> shapes)
      implements Serializable {}

  private TradeBrief(Values values) {
    super(values);
  }

  /**
   * Starts a brief for a greatest electrical power, W. The airfoil's polars must cover deep stall.
   */
  public static Builder builder(Pultrusion pultrusion, Airfoil airfoil, double ratedPower) {
    return new Builder(pultrusion, airfoil, ratedPower);
  }

  /** A builder that starts from this brief. */
  public Builder toBuilder() {
    Builder builder =
        builder(pultrusion(), airfoil(), ratedPower())
            .name(name())
            .bladeCounts(bladeCounts())
            .solidities(solidities())
            .tipSpeeds(tipSpeeds())
            .pitches(pitches())
            .skins(skins())
            .meanWind(meanWind())
            .weibullShape(weibullShape())
            .atmosphere(atmosphere())
            .winds(cutIn(), cutOut())
            .drivetrain(drivetrain())
            .parked(parkedWind(), stressLimit())
            .flutterLimit(flutterLimit())
            .objective(objective())
            .shapes(shapes());
    cost().ifPresent(builder::cost);
    doublerStressLimit().ifPresent(builder::doublerStressLimit);
    return builder;
  }

  /** The name, or empty. */
  public String name() {
    return values.name;
  }

  /** How a blade is made. */
  public Pultrusion pultrusion() {
    return values.pultrusion;
  }

  /** The airfoil of the whole blade. */
  public Airfoil airfoil() {
    return values.airfoil;
  }

  /** The greatest electrical power, W. */
  public double ratedPower() {
    return values.ratedPower;
  }

  /** The numbers of blades to try. */
  public List<Integer> bladeCounts() {
    return values.bladeCounts;
  }

  /** The solidities to try: the chords of all blades over π times the radius. */
  public List<Double> solidities() {
    return values.solidities;
  }

  /** The tip speeds to try, m/s. */
  public List<Double> tipSpeeds() {
    return values.tipSpeeds;
  }

  /** The pitches to try, in rad toward feather. */
  public List<Double> pitches() {
    return values.pitches;
  }

  /** The thicknesses of skin to try, over the chord. */
  public List<Double> skins() {
    return values.skins;
  }

  /** The mean wind at hub height, m/s. */
  public double meanWind() {
    return values.meanWind;
  }

  /** The shape of the wind's Weibull distribution. */
  public double weibullShape() {
    return values.weibullShape;
  }

  /** The air, which has no shear across the rotor. */
  public Atmosphere atmosphere() {
    return values.air;
  }

  /** The least wind in which the turbine runs, m/s. */
  public double cutIn() {
    return values.running.cutIn();
  }

  /** The greatest wind in which it runs, m/s. */
  public double cutOut() {
    return values.running.cutOut();
  }

  /** The losses between the shaft and the grid. */
  public Drivetrain drivetrain() {
    return values.running.drivetrain();
  }

  /** The wind that a parked blade must survive. */
  public ParkedWind parkedWind() {
    return values.parkedWind;
  }

  /** The greatest stress in that wind, Pa. */
  public double stressLimit() {
    return values.stressLimit;
  }

  /** The greatest stress of the doublers' own material in that wind, Pa, if it is limited. */
  public OptionalDouble doublerStressLimit() {
    return Optionals.of(values.doublerLimit);
  }

  /** The greatest reduced velocity. */
  public double flutterLimit() {
    return values.flutterLimit;
  }

  /** The price of a blade, if it is known. */
  public Optional<Cost> cost() {
    return Optional.ofNullable(values.cost);
  }

  /** What the best candidate has least of. */
  public Objective objective() {
    return values.objective;
  }

  /** The planforms that a candidate is compared with. */
  public List<BladeShape> shapes() {
    return values.shapes;
  }

  @Override
  public String toString() {
    return "TradeBrief[" + name() + ", " + Decimals.brief(ratedPower()) + " W]";
  }

  /** Collects a brief. Whatever states no default is required. */
  public static final class Builder {
    private static final BladeShape TWISTED =
        BladeShape.named("twisted and tapered").withTwist(10 * DEGREE).withTaper(3);
    private static final BladeShape FAIRED =
        BladeShape.named("inboard fairing").withTwist(10 * DEGREE).withTaper(3).upTo(0.4);

    private final Pultrusion pultrusion;
    private final Airfoil airfoil;
    private final double ratedPower;
    private String name = "";
    private @Nullable List<Integer> bladeCounts;
    private @Nullable List<Double> solidities;
    private @Nullable List<Double> tipSpeeds;
    private List<Double> pitches = List.of(0.0);
    private @Nullable List<Double> skins;
    private @Nullable Double meanWind;
    private double weibullShape = 2;
    private Atmosphere air = Atmosphere.standard();

    /** Holds the range of winds and the drivetrain; each candidate has its own speed. */
    private Control running = Control.fixedSpeed(1);

    private @Nullable ParkedWind parkedWind;
    private double stressLimit;
    private @Nullable Double doublerLimit;
    private double flutterLimit = 1.5;
    private @Nullable Cost cost;
    private Objective objective = Objective.MASS;
    private List<BladeShape> shapes = List.of(TWISTED, FAIRED);

    private Builder(Pultrusion pultrusion, Airfoil airfoil, double ratedPower) {
      this.pultrusion = Objects.requireNonNull(pultrusion, "pultrusion");
      this.airfoil = Objects.requireNonNull(airfoil, "airfoil");
      this.ratedPower = Require.positive("rated power", ratedPower);
    }

    private static <T> List<T> choices(String field, List<T> given, BiConsumer<String, T> check) {
      if (given.isEmpty()) {
        throw new InvalidInputException(field, "needs at least one value");
      }
      given.forEach(value -> check.accept(field, value));
      return given.stream().distinct().toList();
    }

    /** Sets the name. The default is none. */
    public Builder name(String text) {
      name = Objects.requireNonNull(text, "name");
      return this;
    }

    /** Sets the numbers of blades to try. */
    public Builder bladeCounts(List<Integer> counts) {
      bladeCounts =
          choices(
              "number of blades", counts, (field, count) -> Require.between(field, count, 1, 1000));
      return this;
    }

    /** Sets the solidities to try. */
    public Builder solidities(List<Double> shares) {
      solidities =
          choices("solidity", shares, (field, share) -> Require.between(field, share, 0.001, 1));
      return this;
    }

    /** Sets the tip speeds to try, m/s. */
    public Builder tipSpeeds(List<Double> speeds) {
      tipSpeeds = choices("tip speed", speeds, Require::positive);
      return this;
    }

    /** Sets the pitches to try, in rad toward feather. The default is 0. */
    public Builder pitches(List<Double> angles) {
      pitches = choices("pitch", angles, (field, angle) -> Require.angle(field, angle, 90));
      return this;
    }

    /** Sets the thicknesses of skin to try, over the chord. */
    public Builder skins(List<Double> shares) {
      skins =
          choices(
              "skin, as a chord fraction",
              shares,
              (field, share) -> Require.between(field, share, 1e-4, 0.5));
      return this;
    }

    /** Sets the mean wind at hub height, m/s. */
    public Builder meanWind(double speed) {
      meanWind = Require.positive("mean wind speed", speed);
      return this;
    }

    /** Sets the shape of the wind's distribution. The default is Rayleigh's 2. */
    public Builder weibullShape(double shape) {
      weibullShape = Require.between("Weibull shape", shape, 0.5, 20);
      return this;
    }

    /** Sets the air in which the turbine runs. The default is standard. */
    public Builder atmosphere(Atmosphere atmosphere) {
      Require.check(
          atmosphere.shear() == 0,
          "shear",
          atmosphere.shear(),
          "0 in a trade study; give the mean wind at hub height");
      Require.check(atmosphere.upflow() == 0, "upflow", atmosphere.upflow(), "0 in a trade study");
      air = atmosphere;
      return this;
    }

    /** Sets the range of winds in which the turbine runs, m/s. The default is 3 to 25. */
    public Builder winds(double cutIn, double cutOut) {
      running = running.withWinds(cutIn, cutOut);
      return this;
    }

    /** Sets the losses. The default is none. */
    public Builder drivetrain(Drivetrain losses) {
      running = running.withDrivetrain(losses);
      return this;
    }

    /** Sets the wind on a parked blade, and the greatest stress (Pa) that it may cause. */
    public Builder parked(ParkedWind wind, double stress) {
      parkedWind = Objects.requireNonNull(wind, "wind");
      stressLimit = Require.positive("limit on stress", stress);
      return this;
    }

    /**
     * Sets the greatest stress (Pa) of the doublers' own material. By default they are held to the
     * skin's strain alone.
     */
    public Builder doublerStressLimit(double stress) {
      doublerLimit = Require.positive("limit on the doublers' stress", stress);
      return this;
    }

    /** Sets the greatest reduced velocity. The default is 1.5. */
    public Builder flutterLimit(double limit) {
      flutterLimit = Require.positive("limit on reduced velocity", limit);
      return this;
    }

    /** Sets the price of a blade, which {@link Objective#COST} needs. The default is none. */
    public Builder cost(Cost price) {
      cost = Objects.requireNonNull(price, "price");
      return this;
    }

    /** Sets what the best candidate has least of. The default is {@link Objective#MASS}. */
    public Builder objective(Objective least) {
      objective = Objects.requireNonNull(least, "objective");
      return this;
    }

    /**
     * Sets the planforms to compare with. The defaults are a blade with 10° of twist and a taper of
     * 3 to 1, and a fairing that is its inner 40 %.
     */
    public Builder shapes(List<BladeShape> others) {
      shapes = List.copyOf(others);
      return this;
    }

    /** Checks that nothing is missing, and builds the brief. */
    public TradeBrief build() {
      TradeBrief brief =
          new TradeBrief(
              new Values(
                  name,
                  pultrusion,
                  airfoil,
                  ratedPower,
                  Require.given("numbers of blades", bladeCounts),
                  Require.given("solidities", solidities),
                  Require.given("tip speeds", tipSpeeds),
                  pitches,
                  Require.given("skins", skins),
                  Require.given("mean wind", meanWind),
                  weibullShape,
                  air,
                  running,
                  Require.given("parked wind", parkedWind),
                  stressLimit,
                  doublerLimit,
                  flutterLimit,
                  objective == Objective.COST ? Require.given("cost", cost) : cost,
                  objective,
                  shapes));
      Require.between(
          "number of candidates",
          Stream.of(
                  brief.bladeCounts(),
                  brief.solidities(),
                  brief.tipSpeeds(),
                  pitches,
                  brief.skins())
              .mapToDouble(List::size)
              .reduce(1, (a, b) -> a * b),
          1,
          MOST_CANDIDATES);
      return brief;
    }
  }
}
