package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.PointLoad;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.TowerStructure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A two-bladed turbine whose geometry and loads can be found by hand. */
class Hawc2TurbineTest {
  private static final String ROW =
      " 50 0 0 0.1 0.3 0 0 2e10 8e9 0.01 0.03 0.002 0.5 0.5 0.1 0 0 0\n";

  private static final String HTC =
      """
      begin new_htc_structure;
      begin main_body;
      name mast;
      begin c2_def;
      nsec 2;
      sec 1 0 0 0 0;
      sec 2 0 0 -40 0;
      end c2_def;
      end main_body;
      begin main_body;
      name axle;
      begin c2_def;
      nsec 2;
      sec 1 0 0 0 0;
      sec 2 0 0 3 0;
      end c2_def;
      end main_body;
      begin main_body;
      name arm1;
      begin c2_def;
      nsec 2;
      sec 1 0 0 0 0;
      sec 2 0 0 1 0;
      end c2_def;
      end main_body;
      begin main_body;
      name arm2;
      copy_main_body arm1;
      end main_body;
      begin main_body;
      name wing1;
      node_distribution c2_def;
      begin timoschenko_input;
      filename st.dat;
      set 1 1;
      end timoschenko_input;
      begin c2_def;
      nsec 2;
      sec 1 0 0 0 -10;
      sec 2 0 0 20 0;
      end c2_def;
      end main_body;
      begin main_body;
      name wing2;
      copy_main_body wing1;
      end main_body;
      begin orientation;
      begin base;
      body mast;
      inipos 0 0 -2;
      end base;
      begin relative;
      body1 mast last;
      body2 axle 1;
      body2_eulerang 0 0 0.0;
      body2_eulerang 96 0 0;
      body2_ini_rotvec_d1 0 0 -1 0.2;
      end relative;
      begin relative;
      mbdy1 axle last;
      mbdy2 arm1 1;
      mbdy2_eulerang -90 0 0;
      mbdy2_eulerang 0 180 0;
      mbdy2_eulerang 3 0 0;
      end relative;
      begin relative;
      mbdy1 axle 2;
      mbdy2 arm2 1;
      mbdy2_axisangle 1 0 0 -87;
      end relative;
      begin relative;
      mbdy1 arm1 last;
      mbdy2 wing1 1;
      mbdy2_eulerang 0 0 -2;
      end relative;
      begin relative;
      mbdy1 arm2 last;
      mbdy2 wing2 1;
      mbdy2_eulerpar 0.9998476952 0 0 -0.0174524064;
      end relative;
      end orientation;
      begin constraint;
      begin bearing1;
      name main;
      mbdy1 mast last;
      mbdy2 axle 1;
      bearing_vector 2 0 0 -1;
      end bearing1;
      end constraint;
      end new_htc_structure;
      begin wind;
      density 1.1;
      shear_format 3 0.14;
      end wind;
      begin aero;
      nblades 2;
      hub_vec axle -3;
      link 1 mbdy_c2_def wing1;
      link 2 mbdy_c2_def wing2;
      ae_filename ae.dat;
      pc_filename pc.dat;
      ae_sets 2 2;
      end aero;
      """;

  private static final String CONTROLLER =
      """
      begin dll;
      begin type2_dll;
      dll_subroutine_init init_regulation_advanced;
      begin init;
      constant 1 400;
      constant 2 1.5;
      constant 3 3.5;
      constant 4 2e5;
      constant 5 1.25;
      constant 11 7200;
      constant 47 40;
      constant 49 8;
      end init;
      end type2_dll;
      begin type2_dll;
      dll_subroutine_init init_generator_servo;
      begin init;
      constant 4 0.9;
      end init;
      end type2_dll;
      end dll;
      """;

  private static final String OPERATIONAL_DATA =
      """
      begin hawcstab2;
      begin operational_data;
      windspeed 4 22 19;
      genspeed 600 1500;
      gearratio 50;
      minpitch -1;
      opt_lambda 7.5;
      maxpow 450;
      prvs_turbine 1;
      end operational_data;
      end hawcstab2;
      """;

  @TempDir Path folder;
  private Path htc;

  /** In set 2 of the pc file, lift is 1 at 20 % of thickness, 0.5 at 30 % and 0 at 100 %. */
  @BeforeEach
  void writeModel() throws IOException {
    htc = write("model.htc", HTC);
    write(
        "st.dat",
        "1\n#1\nr m x_cg y_cg ri_x ri_y x_sh y_sh E G I_x I_y I_p k_x k_y A pitch x_e y_e\n$1 2\n0"
            + ROW
            + "20"
            + ROW);
    write(
        "ae.dat",
        "2 r[m] chord[m] t/c[%] set\n1 2\n0 1 20 1\n20 1 20 1\n2 2\n0 2 40 2\n20 1 20 2\n");
    write(
        "pc.dat",
        "2\n1\n"
            + profile(1, 20, 1)
            + "3\n"
            + profile(1, 20, 1)
            + profile(2, 30, 0.5)
            + profile(3, 100, 0));
  }

  private static String profile(int number, double thickness, double lift) {
    return number + " 2 " + thickness + "\n-180 " + lift + " 0 0\n180 " + lift + " 0 0\n";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private BladeDescription read() {
    return BladeFiles.read(htc, ReadOptions.defaults().forAerodynamics());
  }

  private Control control(String blocks) throws IOException {
    write("model.htc", HTC + blocks);
    return read().control().orElseThrow();
  }

  @Test
  void theMassesOnTheShaftAreTheGeneratorAndTheHub() throws IOException {
    assertThat(read().support().driveline()).isEmpty();

    String masses =
        "name axle;\nconcentrated_mass 1 0 0 0 900 70 70 5000;\n"
            + "concentrated_mass 2 0.3 0.4 1 400 60 60 200;";
    write(
        "model.htc",
        HTC.replace("name axle;", masses)
                .replace("name mast;", "name mast;\nconcentrated_mass 2 0 0 0 9 9 9 9;")
            + CONTROLLER.replace("constant 4 0.9;", "constant 4 0.9;\nconstant 5 50;"));
    Driveline driveline = read().support().driveline().orElseThrow();

    assertThat(driveline.hubInertia()).isCloseTo(200 + 400 * 0.5 * 0.5, within(1e-9));
    assertThat(driveline.generatorInertia()).isCloseTo(5000.0 / 50 / 50, within(1e-9));
    assertThat(driveline.gearRatio()).isEqualTo(50);
    assertThat(driveline.losses().efficiency()).isEqualTo(0.9);
  }

  /**
   * The mast has 50 kg/m and stands from 2 to 42 m. The axle, also of 50 kg/m, runs 3 m upwind and
   * rises at 6°. The inertia of the hub about it is the driveline's.
   */
  @Test
  void theMastIsTheTowerAndTheRestIsOnIt() throws IOException {
    String sections =
        "\nbegin timoschenko_input;\nfilename st.dat;\nset 1 1;\nend timoschenko_input;";
    assertThat(read().support().towerStructure()).isEmpty();
    write(
        "model.htc",
        HTC.replace(
                "name mast;",
                "name mast;"
                    + sections
                    + "\n"
                    + "concentrated_mass 2 0.1 0.4 -0.5 900 10 20 30;\n"
                    + "damping_aniso 0 0 0 0.001 0.002 0.003;")
            .replace(
                "name axle;", "name axle;" + sections + "\nconcentrated_mass 2 0 0 0 200 7 7 99;"));

    TowerStructure tower = BladeFiles.readTower(htc);
    assertThat(tower.motion()).isEqualTo(TowerStructure.Motion.NOT_STATED);
    assertThat(new double[] {tower.baseHeight(), tower.topHeight(), tower.beam().mass()})
        .containsExactly(new double[] {2, 42, 2900}, within(1e-9));
    assertNear(tower.beam().at(5).properties().flapStiffness(), 2e10 * 0.01, 1e-9);
    assertThat(tower.beam().fittings().damping().orElseThrow().coefficients())
        .startsWith(0.001, 0.002);
    assertThat(tower.beam().warnings())
        .hasSize(2)
        .anyMatch(text -> text.contains("20 m are stretched to the 40 m"))
        .anyMatch(text -> text.contains("not round"));
    PointMass fixed = tower.beam().fittings().pointMasses().get(0);
    assertThat(
            new double[] {
              fixed.span(),
              fixed.offset().x(),
              fixed.offset().y(),
              fixed.axialOffset(),
              fixed.inertia()[1][1]
            })
        .containsExactly(new double[] {40, 0.4, 0.1, 0.5, 10}, within(1e-9));

    double cos = Math.cos(6 * DEGREE);
    double sin = Math.sin(6 * DEGREE);
    assertThat(tower.top()).hasSize(2);
    PointMass hub = tower.top().get(0);
    PointMass axle = tower.top().get(1);
    assertThat(
            new double[] {
              hub.mass(),
              hub.offset().x(),
              hub.axialOffset(),
              hub.inertia()[0][0],
              hub.inertia()[1][1],
              hub.inertia()[0][2]
            })
        .containsExactly(
            new double[] {200, -3 * cos, 3 * sin, 7 * sin * sin, 7, 7 * sin * cos}, within(1e-9));
    assertThat(new double[] {axle.mass(), axle.offset().x(), axle.inertia()[1][1]})
        .containsExactly(new double[] {150, -1.5 * cos, 150 * 9 / 12.0}, within(1e-9));
  }

  /** The centres run from 0.1 m ahead of the half chord at the root to 0.3 m ahead at the tip. */
  @Test
  void theBeamRunsThroughTheElasticCentres() throws IOException {
    write("model.htc", HTC.replace("sec 1 0 0 0 -10", "sec 1 0 0 0 0"));
    String ahead = " 50 x 0 0.1 0.3 x 0 2e10 8e9 0.01 0.03 0.002 0.5 0.5 0.1 0 x 0\n";
    write(
        "st.dat", "1\n#1\n$1 2\n0" + ahead.replace("x", "0.1") + "20" + ahead.replace("x", "0.3"));
    Blade blade = read().table().orElseThrow();

    assertThat(blade.at(10).sweep()).isCloseTo(-0.2, within(1e-12));
    assertThat(blade.at(10).properties().shearCentre().y()).isCloseTo(0, within(1e-12));
    assertThat(blade.at(20).referenceAxis().orElseThrow()).isCloseTo(0.2, within(1e-12));

    // A straight beam that is loaded on its axis only bends, so it turns about z by its lean.
    BeamState tip =
        StaticSolver.linear()
            .solve(
                blade,
                LoadCase.named("tip").plus(new PointLoad(20, Load.none().withFlapForce(100))))
            .at(20);
    assertThat(Math.abs(tip.twist())).isCloseTo(0.01 * 100 * 400 / 2 / 2e8, withinPercentage(0.1));

    Path exported = folder.resolve("out.htc");
    assertThat(
            BladeFiles.writeHawc2(
                    blade, new FiniteElementModalSolver(), Hawc2Options.fullyPopulated(), exported)
                .warnings())
        .noneMatch(warning -> warning.contains("elastic centres"));
    Blade onHalfChords = BladeFiles.read(exported).table().orElseThrow();
    assertThat(onHalfChords.at(10).sweep()).isCloseTo(0, within(1e-9));
    // An even load that deflects the tip by L/10 gives δ (EI/GJ − 1) 2/15 = 0.88°.
    Blade finer =
        onHalfChords.withStations(
            IntStream.rangeClosed(0, 40).mapToObj(i -> onHalfChords.at(i / 2.0)).toList());
    assertThat(
            BladeFiles.writeHawc2(
                    finer, new FiniteElementModalSolver(), Hawc2Options.fullyPopulated(), exported)
                .warnings())
        .anyMatch(
            warning -> warning.contains("elastic centres") && warning.contains("0.88 degrees"));
  }

  @Test
  void aMountingPitchThatTheControlLeavesOutIsNamed() throws IOException {
    write("model.htc", HTC + CONTROLLER);
    assertThat(read().warnings())
        .anyMatch(warning -> warning.contains("pitches the blades by 2 degrees"));
  }

  @Test
  void theRotorFollowsFromTheOrientations() {
    BladeDescription turbine = read();
    assertThat(turbine.warnings()).isEmpty();
    assertThat(turbine.table().orElseThrow().name()).isEqualTo("wing1");
    assertThat(turbine.bladeCount()).hasValue(2);
    assertNear(turbine.fittings().hubRadius(), 1, 1e-9);
    assertNear(turbine.fittings().cone(), -3 * DEGREE, 1e-9);
    assertNear(turbine.tilt(), 6 * DEGREE, 1e-9);
    assertNear(turbine.pitch(), 2 * DEGREE, 1e-9);
    assertThat(turbine.yaw()).isZero();
    assertNear(turbine.hubHeight().orElseThrow(), 42 + 3 * Math.sin(6 * DEGREE), 1e-9);
    assertNear(turbine.support().overhang(), -3 * Math.cos(6 * DEGREE), 1e-9);
    assertThat(turbine.atmosphere().density()).isEqualTo(1.1);
    assertThat(turbine.atmosphere().shear()).isEqualTo(0.14);
  }

  /** The global z is down, so a positive turn about it is clockwise seen from above. */
  @Test
  void aNacelleMayBeYawed() throws IOException {
    edit(htc, "0 0 0.0;", "0 0 20;");
    assertNear(read().yaw(), -20 * DEGREE, 1e-9);
    assertNear(read().support().overhang(), -3 * Math.cos(6 * DEGREE), 1e-9);
  }

  @Test
  void theConeMayBeAtTheBladesRoot() throws IOException {
    edit(htc, "mbdy2_eulerang 3 0 0;", "");
    edit(htc, "mbdy2_eulerang 0 0 -2;", "mbdy2_eulerang 3 0 0;");
    assertNear(read().fittings().cone(), -3 * DEGREE, 1e-9);
    assertNear(read().fittings().hubRadius(), 1 / Math.cos(3 * DEGREE), 1e-9);
  }

  @Test
  void thePlanformIsAboutTheHalfChordsAndBlendsByThickness() {
    List<AeroStation> stations = read().aeroStations();
    assertThat(stations).extracting(AeroStation::span).containsExactly(0.0, 10.0, 20.0);
    assertThat(stations).extracting(AeroStation::chord).containsExactly(2.0, 1.5, 1.0);
    assertNear(stations.get(1).twist(), 5 * DEGREE, 1e-9);
    assertThat(stations.get(0).referenceAxis()).isEqualTo(0.5);
    assertThat(stations.get(0).aerodynamicCentre()).isCloseTo(0.25, within(1e-12));
    assertThat(stations.stream().mapToDouble(Hawc2TurbineTest::lift).toArray())
        .containsExactly(new double[] {0.5 * 60 / 70, 0.5, 1}, within(1e-12));
  }

  private static double lift(AeroStation station) {
    return station.airfoils().entrySet().stream()
        .mapToDouble(part -> part.getValue() * part.getKey().polars().get(0).at(0).lift())
        .sum();
  }

  /** With a constant Cl and no wake, the torque is B ½ρ c Cl V ∫ r √(V² + Ω²r²) dr. */
  @Test
  void theAeAndPcFilesGiveThePower() throws IOException {
    edit(htc, "ae_sets 2 2", "ae_sets 1 1");
    edit(htc, "sec 1 0 0 0 -10", "sec 1 0 0 0 0");
    Rotor rotor = Rotor.of(read()).withCone(0).withTilt(0).withNodeSpacing(NodeSpacing.FINE);
    double speed = 3;
    double integral =
        (Math.pow(Math.hypot(8, 21 * speed), 3) - Math.pow(Math.hypot(8, speed), 3))
            / (3 * speed * speed);
    assertNear(
        Performance.of(rotor)
            .withInflow(new NoInduction())
            .at(OperatingPoint.inWind(8).atRotorSpeed(speed))
            .power(),
        2 * 0.5 * 1.225 * 8 * integral * speed,
        0.5);
  }

  @Test
  void aStartingSpeedIsNoControl() {
    assertThat(read().unreadControl().orElseThrow()).contains("starting speed");
    assertThat(read().rotorSpeed()).isZero();
  }

  @Test
  void aBearingMayPrescribeTheSpeed() throws IOException {
    write(
        "model.htc",
        HTC.replace("bearing1", "bearing3").replace("name main;", "name main;\nomegas 2.5;"));
    assertThat(read().rotorSpeed()).isEqualTo(2.5);
    assertThat(read().unreadControl()).isEmpty();
  }

  @Test
  void aShaftWithNoBearingIsParkedAtItsAzimuth() throws IOException {
    write("model.htc", HTC.replace("bearing1", "fix1") + CONTROLLER);
    edit(htc, "96 0 0;", "96 0 0;\nbody2_eulerang 0 0 -30;");
    assertThat(read().isParked()).isTrue();
    assertNear(read().azimuth(), 30 * DEGREE, 1e-9);
  }

  @Test
  void theAeroBlockSwitchesTheTheory() throws IOException {
    edit(htc, "nblades 2;", "nblades 2;\ninduction_method 1;\ntiploss_method 0;");
    assertThat(read().wake().omitted())
        .containsExactly(WakeTheory.Part.TIP_LOSS, WakeTheory.Part.HUB_LOSS);
    assertThat(read().wake().has(WakeTheory.Rule.MADSEN_INDUCTION)).isTrue();
    Path yaml = folder.resolve("saved.yaml");
    BladeFiles.writeYaml(read(), yaml);
    assertThat(BladeFiles.read(yaml).wake()).isEqualTo(read().wake());
    edit(htc, "induction_method 1", "induction_method 0");
    assertThat(read().wake().omitted()).contains(WakeTheory.Part.INDUCTION);
  }

  @Test
  void theDtuControllerGivesItsTorqueLaw() throws IOException {
    Control control = control(CONTROLLER);
    assertThat(control.ratedPower()).hasValue(400e3);
    assertThat(List.of(control.leastSpeed(), control.greatestSpeed())).containsExactly(1.5, 3.5);
    assertThat(control.drivetrain().efficiency()).isEqualTo(0.9);
    assertNear(control.torqueGain().orElseThrow(), 8000, 1e-9);
    assertNear(control.pitch(), 1.25 * DEGREE, 1e-9);
    assertNear(
        control(CONTROLLER.replace("11 7200", "11 0")).speedTable().orElseThrow().at(5), 2, 1e-9);
  }

  @Test
  void itsLeastPitchMayBeATable() throws IOException {
    control(CONTROLLER.replace("5 1.25", "5 101"));
    assertThat(read().warnings(Set.of(Topic.CONTROL)))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("wpdata.101"),
            warning -> assertThat(warning).contains("pitches the blades by 2 degrees"));
    write("control/wpdata.101", "2 Wind speed [m/s] Pitch [deg]\n4 3\n8 0\n");
    assertNear(read().control().orElseThrow().pitchTable().orElseThrow().at(6), 1.5 * DEGREE, 1e-9);
  }

  @Test
  void operationalDataIsAtTheGenerator() throws IOException {
    Control control = control(OPERATIONAL_DATA);
    assertNear(control.leastSpeed(), 12 * RPM, 1e-9);
    assertNear(control.greatestSpeed(), 30 * RPM, 1e-9);
    assertNear(control.pitch(), -DEGREE, 1e-9);
    assertThat(control.tipSpeedRatio()).hasValue(7.5);
    assertThat(control.ratedPower()).hasValue(450e3);
    assertThat(List.of(control.cutIn(), control.cutOut())).containsExactly(4.0, 22.0);
  }

  @Test
  void anOptFileComesFirstIfItHoldsASchedule() throws IOException {
    String blocks =
        OPERATIONAL_DATA.replace(
            "end hawcstab2", "operational_data_filename a.opt;\nend hawcstab2");
    String heading = "2 Wind speed [m/s] Pitch [deg] Rot. speed [rpm]\n";
    for (String first : List.of(heading, "")) {
      write("a.opt", first + "5 0 14\n15 10 28\n");
      Control control = control(blocks);
      assertNear(control.speedTable().orElseThrow().at(10), 21 * RPM, 1e-9);
      assertNear(control.pitchTable().orElseThrow().at(10), 5 * DEGREE, 1e-9);
    }
    write("a.opt", heading + "5 0 0\n15 0 0\n");
    assertThat(control(blocks).tipSpeedRatio()).hasValue(7.5);
    write("a.opt", heading.replace("rpm", "rad/s") + "5 0 1\n15 10 3\n");
    assertThat(read().unreadControl().orElseThrow()).contains("rad/s");
    write("a.opt", "2 Wind speed [m/s] Rot. speed [rpm] Pitch [deg]\n5 14 0\n15 28 10\n");
    assertThat(read().unreadControl().orElseThrow()).contains("out of order");
  }

  @ParameterizedTest
  @CsvSource({
    "model.htc,ae_sets 2 2,ae_sets 2 1,AIR_LOADS,ae_sets = 1",
    "model.htc,0 0 -2;\\nend relative,0 0 -7;\\nend relative,AIR_LOADS,link = wing2",
    "model.htc,shear_format 3,shear_format 2,AIR_LOADS,shear_format = 2",
    "model.htc,nblades 2;,nblades 2;\\n3d_correct_method 1;,AIR_LOADS,3d_correct_method = 1",
    "model.htc,nblades 2;,nblades 2;\\ndynstall_method 3;,MOTION,dynstall_method = 3",
    "model.htc,nblades 2;,nblades 2;\\n"
        + "begin dynstall_mhh;\\n"
        + "taubly 0;\\n"
        + "end dynstall_mhh;,MOTION,taubly = 0",
    "model.htc,density 1.1;,windfield_rotations 0 8 0;,AIR_LOADS,windfield_rotations = 8",
    "model.htc,name wing1;,name wing1;\\nmystery 4;,STRUCTURE,blade.mystery = 4",
    "model.htc,begin wind;,continue_in_file gone.htc;\\nbegin wind;,STRUCTURE,gone.htc",
    "model.htc,end constraint;,begin bearing1;\\n"
        + "name teeter;\\n"
        + "mbdy2 arm1 1;\\n"
        + "bearing_vector 2 1 0 0;\\n"
        + "end bearing1;\\n"
        + "end constraint;,MOTION,teeter",
    "ae.dat,20 1 20 2,21 1 20 2,AIR_LOADS,stretched",
    "ae.dat,20 1 20 2,20 1 12 2,AIR_LOADS,nearest"
  })
  void whatIsLeftOutIsNamed(String file, String from, String to, Topic topic, String named)
      throws IOException {
    edit(folder.resolve(file), from.replace("\\n", "\n"), to.replace("\\n", "\n"));
    assertThat(read().warnings(Set.of(topic))).singleElement().asString().contains(named);
  }

  @ParameterizedTest
  @CsvSource({"0,NONE", "1,OYE", "2,HGM"})
  void dynamicStallAndItsConstantsAreRead(int method, UnsteadyTheory theory) throws IOException {
    edit(
        folder.resolve("model.htc"),
        "nblades 2;",
        "nblades 2;\ndynstall_method "
            + method
            + ";\nbegin dynstall_mhh;\na1 0.2;\nb2 0.4;\ntaupre 2;\ntaubly 8;\nend dynstall_mhh;");
    BladeDescription turbine = read();

    assertThat(turbine.unsteady()).isEqualTo(theory);
    assertThat(turbine.warnings(Set.of(Topic.MOTION))).isEmpty();
    assertThat(turbine.aeroStations().get(0).airfoils().keySet())
        .isNotEmpty()
        .allSatisfy(
            airfoil ->
                assertThat(airfoil.polars().get(0).unsteadyConstants())
                    .isEqualTo(
                        Map.of(
                            UnsteadyConstant.A1, 0.2,
                            UnsteadyConstant.B2, 0.4,
                            UnsteadyConstant.PRESSURE_LAG, 2.0,
                            UnsteadyConstant.SEPARATION_LAG, 8.0)));
  }

  @ParameterizedTest
  @CsvSource({
    "st.dat,r m x_cg,r m_[lb/ft] x_cg,lb/ft",
    "st.dat,r m x_cg,r m_lb/ft x_cg,lb/ft",
    "st.dat,E G,E (GPa) G,GPa",
    "st.dat,I_x I_y,I_y I_x,out of order",
    "st.dat,20 50,20 1 050,20 values",
    "ae.dat,chord[m],chord[mm],mm",
    "ae.dat,chord[m] t/c[%],t/c[%] chord[m],out of order",
    "ae.dat,20 1 20 2,20 1 20 3,pc_set",
    "pc.dat,3 2 100.0,3 2 100.0 alpha cd cl cm,out of order",
    "model.htc,ae_sets 2 2,ae_sets 3 3,no such set",
    "model.htc,density 1.1,density 1 100,space",
    "model.htc,hub_vec axle -3,hub_vec mast 3,horizontal-axis",
    "model.htc,body1 mast,body1 wing1,loop"
  })
  void whatIsAmbiguousIsRefused(String file, String from, String to, String cause)
      throws IOException {
    edit(folder.resolve(file), from, to);
    assertThatThrownBy(this::read)
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFaultInAPartThatIsNotNeededIsAWarning() throws IOException {
    Files.move(folder.resolve("pc.dat"), folder.resolve("aside"));
    BladeDescription structure = BladeFiles.read(htc);
    assertNear(structure.table().orElseThrow().mass(), 1000, 1e-9);
    assertThat(structure.warnings(Set.of(Topic.STRUCTURE))).isEmpty();
    assertThat(structure.warnings()).singleElement().asString().contains("pc.dat");
    assertThatThrownBy(this::read).hasMessageContaining("pc.dat");

    Files.move(folder.resolve("aside"), folder.resolve("pc.dat"));
    Files.delete(folder.resolve("st.dat"));
    BladeDescription rigid = BladeFiles.read(htc, ReadOptions.defaults().forRigidRotor());
    assertNear(Rotor.of(rigid).hubRadius(), 1, 1e-9);
    assertThat(rigid.warnings()).singleElement().asString().contains("st.dat");
  }

  @Test
  void evenNodesAreNotThoseOfC2Def() throws IOException {
    edit(
        htc,
        "node_distribution c2_def;",
        "node_distribution uniform 11;\nconcentrated_mass 2 0 0 0 50 0 0 0;");
    assertNear(read().fittings().pointMasses().get(0).span(), 2, 1e-9);
    assertThat(read().warnings())
        .singleElement()
        .asString()
        .contains("uniform = 11", "not confirmed");
  }

  @Test
  void everyChangeOfAValueTells() throws IOException {
    write("model.htc", HTC + CONTROLLER);
    ValueChanges.assertAccountedFor(
        htc, ReadOptions.defaults().forAerodynamics(), ValueChanges.auditsOfHawc2(htc), 100);
  }
}
