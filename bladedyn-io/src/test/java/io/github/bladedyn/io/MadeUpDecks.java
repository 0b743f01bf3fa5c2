package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.airfoil.ApproximatePolar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.io.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The control files of a made-up turbine. Their settings are written as "Name=value". */
final class MadeUpDecks {
  static final String DRIVE = "GenDOF=True GBRatio=50 GBoxEff=96 NumBl=3 RotSpeed=5";
  static final String ROSCO = "PCMode=5 VSContrl=5 GenEff=90 DLL_InFile=\"DISCON.IN\"";
  static final String DISCON =
      "VS_ControlMode=2 PC_ControlMode=1 PS_Mode=0 PC_RefSpd=150 VS_RefSpd=150 VS_MinOMSpd=50"
          + " PC_FinePit=0.01 PC_MinPit=0 VS_GenEff=80 VS_RtTq=2000 VS_MaxTq=9000 VS_RtPwr=360000"
          + " VS_Rgn2K=0.08 VS_TSRopt=7 WE_BladeRadius=21 WE_GearboxRatio=50";
  static final String SIMPLE =
      "PCMode=0 VSContrl=1 GenEff=90 VS_RtGnSp=1500 VS_RtTq=3000 VS_Rgn2K=0.001 VS_SlPc=10";
  static final String INDUCTION =
      "PCMode=0 VSContrl=0 GenModel=1 SIG_SySp=1500 SIG_SlPc=2 SIG_RtTq=2000 SIG_PORt=2.5";

  static final BladeDescription ROTOR =
      BladeDescription.ofPlanform(
              Stream.of(0.0, 19.0)
                  .map(
                      span ->
                          AeroStation.of(
                              span, 1, Map.of(ApproximatePolar.of(1.3, 0.01).toAirfoil("a"), 1.0)))
                  .toList(),
              Fittings.none().withHubRadius(1))
          .withBladeCount(3)
          .atRotorSpeed(5 * RPM)
          .atPitch(2 * DEGREE);

  private MadeUpDecks() {}

  /** A later setting replaces an earlier one, and a slash parts the values of a list. */
  static TextFile write(Path folder, String name, String mark, String settings) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings.strip().split(" +", -1)) {
      String[] parts = setting.split("=", 2);
      values.put(parts[0], parts[1].startsWith("\"") ? parts[1] : parts[1].replace('/', ' '));
    }
    StringBuilder text = new StringBuilder("!------- INPUT FILE -------\n! made up\n");
    values.forEach((key, value) -> text.append(value + mark + key + " - its meaning [-]\n"));
    return TextFile.read(Files.writeString(folder.resolve(name), text));
  }
}
