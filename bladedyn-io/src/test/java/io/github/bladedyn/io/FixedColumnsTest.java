package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.io.internal.bmodes.BModesReader;
import io.github.bladedyn.io.internal.precomp.PreCompReader;
import io.github.bladedyn.io.internal.text.FixedColumns;
import io.github.bladedyn.io.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BModes and PreComp read by position, so a deck that says something else is refused. */
class FixedColumnsTest {
  private static final String SECTION = " 4 4 1250 2 9 1e7 5e7 2e6 1e9 0.01 0.02 0.03\n";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aNameThatASpaceSplitsIsOneHeading() {
    FixedColumns columns = new FixedColumns(List.of("r", "m", "E", "G", "x_e", "y_e"));

    assertThat(columns.areNamedBy("r  m  E  G  x e  y e")).isTrue();
    assertThat(columns.areNamedBy("r  m  E  G  y e  x e")).isFalse();
  }

  @BeforeEach
  void writeDecks() throws IOException {
    write(
        "a.bmi",
        """
        ==== BModes v3.00 Main Input File
        A beam
        ---- General
        f Echo
        1 beam_type
        20 romg: rotor speed (rpm)
        1 romg_mult
        11 radius: tip radius (m)
        1 hub_rad
        0 precone
        0 bl_thp
        1 hub_conn
        10 modepr
        t TabDelim
        f mid_node_tw
        ---- Tip mass
        0 tip_mass (kg)
        0 cm_loc
        0 cm_axial
        0 ixx_tip
        0 iyy_tip
        0 izz_tip
        0 ixy_tip
        0 izx_tip
        0 iyz_tip
        ---- Properties
        1 id_mat
        'a.dat' sec_props_file
        Factors
        1 sec_mass_mult
        1 flp_iner_mult
        1 lag_iner_mult
        2 flp_stff_mult
        3 edge_stff_mult
        1 tor_stff_mult
        1 axial_stff_mult
        1 cg_offst_mult
        1 sc_offst_mult
        1 tc_offst_mult
        """);
    write(
        "a.dat",
        "Sections\n"
            + "2 n_secs\n\n"
            + "sec_loc str_tw tw_iner mass_den flp_iner edge_iner flp_stff edge_stff tor_stff"
            + " axial_stff cg_offst sc_offst tc_offst\n"
            + "(-) (deg) (deg) (kg/m) (kg-m) (kg-m) (Nm^2) (Nm^2) (Nm^2) (N) (m) (m) (m)\n\n"
            + ("0" + SECTION + "1" + SECTION));
    write(
        "a.pci",
        """
        **** main input file for PreComp
        A box
        General
        10 Bl_length : blade length (m)
        2 N_sections
        1 N_materials
        3 Out_format
        f TabDelim
        Span_loc Le_loc Chord Tw_aero Af_shape_file Int_str_file
        (-) (-) (m) (degrees) (-) (-)

        0 0.3 1 5 box.inp plies.inp
        1 0.3 1 0 box.inp plies.inp
        0 Nweb
        """);
    write(
        "materials.inp",
        """
        Mat_Id E1 E2 G12 Nu12 Density Mat_Name
        (-) (Pa) (Pa) (Pa) (-) (Kg/m^3) (-)

        1 40e9 10e9 4e9 0.3 1900 (glass)
        """);
    write("box.inp", "6 N_af_nodes\nXnode Ynode\n0 0\n0 0.1\n1 0.1\n1 0\n1 -0.1\n0 -0.1\n");
    String surface =
        """
        1 N_scts
        xsec_node
        0 1
        Sect_num N_laminas
        1 1
        number plies of ply (m) (deg) (-)
        lam_num N_plies Tply Tht_lam Mat_id
        1 2 0.0005 0 1
        """;
    write("plies.inp", "Layup\n" + surface + surface);
  }

  private Path main(String file) {
    return folder.resolve(file.matches("a\\.(bmi|dat)") ? "a.bmi" : "a.pci");
  }

  @Test
  void theSoundDecksAreRead() {
    assertNear(Fixtures.blade(main("a.bmi")).mass(), 12_500, 1e-9);
    // A wall of 1 mm around a box of 1 m by 0.2 m.
    assertNear(Fixtures.blade(main("a.pci")).mass(), 10 * 2.4 * 0.001 * 1900, 0.5);
    assertThat(BladeFiles.read(main("a.pci")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.dat,flp_stff edge_stff tor_stff,tor_stff edge_stff flp_stff,4,out of order",
    "a.dat,mass_den,mass_den[lb/ft],4,lb/ft",
    "a.dat,(kg/m),(slug/ft),5,slug/ft",
    "a.dat,(-) (deg) (deg) (kg/m) (kg-m) (kg-m) (Nm^2) (Nm^2) (Nm^2) (N) (m) (m) (m),"
        + "- deg deg kg/m kg-m kg-m kNm^2 Nm^2 Nm^2 N m m m,5,kNm^2",
    "a.dat,1 4 4 1250,1 4 4 1 250,8,'1 250'",
    "a.bmi,tip radius (m),tip radius (ft),8,ft",
    "a.bmi,0 tip_mass,1 200 tip_mass,17,'1 200'",
    "a.bmi,2 flp_stff_mult,2 edge_stff_mult,33,out of order",
    "materials.inp,E1 E2,E2 E1,1,out of order",
    "materials.inp,Kg/m^3,g/cm^3,2,g/cm^3",
    "materials.inp,(Pa),(GPa),2,GPa",
    "materials.inp,1900,1 900.0,4,'1 900.0'",
    "materials.inp,1900,1.9,4,kg/m^3",
    "materials.inp,1900,190000,4,kg/m^3",
    "materials.inp,40e9 10e9 4e9,40000 10000 4000,4,in Pa",
    "a.pci,Le_loc Chord,Chord Le_loc,9,out of order",
    "a.pci,(degrees),(rad),10,rad",
    "a.pci,length (m),length (in),4,(in)",
    "plies.inp,ply (m),ply (mm),7,mm",
    "plies.inp,N_plies Tply,Tply N_plies,8,out of order",
    "plies.inp,0.0005,0.000 5,9,'0.000 5'",
    "box.inp,Xnode Ynode,Ynode Xnode,2,out of order"
  })
  void aDeckThatSaysSomethingElseIsRefused(
      String file, String from, String to, int line, String cause) throws IOException {
    edit(folder.resolve(file), from, to);
    assertThatThrownBy(() -> BladeFiles.read(main(file)))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll(file + ", line " + line + ":", cause);
  }

  @Test
  void numbersPastTheLastColumnAreNamed() throws IOException {
    edit(folder.resolve("a.dat"), "0.03\n", "0.03 7.5\n");
    assertThat(BladeFiles.read(main("a.bmi")).warnings())
        .anyMatch(warning -> warning.contains("line 7") && warning.contains("after tc_offst"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.bmi", "a.pci"})
  void everyChangeOfAValueTells(String name) throws IOException {
    assertAccountedFor(folder.resolve(name), 100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bmodes/Test02_blade_with_tip_mass.bmi",
        "bmodes/nrel5mw_12p1rpm.bmi",
        "precomp/test01/test01_composite_blade.pci"
      })
  void soDoesThatOfAPublishedDeck(String name) throws IOException {
    Path source = Fixtures.reference(name);
    assertAccountedFor(
        ValueChanges.copy(source.getParent(), folder.resolve("copy")).resolve(source.getFileName()),
        10);
  }

  private static void assertAccountedFor(Path main, int keys) throws IOException {
    TextFile file = TextFile.read(main);
    ValueChanges.assertAccountedFor(
        main,
        ReadOptions.defaults(),
        ValueChanges.auditsOf(
            BModesReader.recognises(file)
                ? log -> BModesReader.read(file, log)
                : log -> PreCompReader.read(file, log)),
        keys);
  }
}
