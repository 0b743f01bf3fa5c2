package io.github.bladedyn.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A short run of OpenFAST 4 or 5, on the least deck that will hold a rotor: by default a rigid
 * tower, a fixed speed and a steady wind. Each file is listed as the labels of its lines, in the
 * order in which OpenFAST's source reads them. A label has a value of 0 unless it is given one, "-"
 * is a heading, and "4:" or "5:" marks a line of that version alone.
 */
final class OpenFastRun {
  private static final String MAIN =
      """
      - - - Echo=F AbortLevel=FATAL TMax DT 5:ModCoupling=3 InterpOrder=2 NumCrctn 5:RhoInf
      5:ConvTol=1e-4 5:MaxConvIter=6 DT_UJac=99999 UJacSclFact=1e6
      - 5:NRotors=1 CompElast CompInflow CompAero CompServo CompSeaSt CompHydro CompSub CompMooring
      CompIce 5:CompSoil MHK 5:MirrorRotor=F
      - Gravity=9.80665 AirDens WtrDens=1025 KinVisc SpdSound=335 Patm=1e5 Pvap=1700 WtrDpth MSL2SWL
      - EDFile=ed.dat BDBldFile(1)=bd.dat BDBldFile(2)=bd.dat BDBldFile(3)=bd.dat
      InflowFile=wind.dat AeroFile=ad.dat ServoFile SeaStFile HydroFile SubFile MooringFile IceFile
      5:SoilFile
      - SumPrint=F SttsTime=99 ChkptTime=99999 DT_Out=default TStart OutFileFmt=1 TabDelim=T
      OutFmt=ES15.7E2
      - Linearize=F CalcSteady=F TrimCase=3 TrimTol=1 TrimGain=1 Twr_Kdmp Bld_Kdmp NLinTimes=1
      LinTimes LinInputs LinOutputs LinOutJac=F LinOutMod=F
      - WrVTK VTK_type=1 VTK_fields=F VTK_fps=1
      """;

  private static final String ELASTODYN =
      """
      - - - Echo=F Method=3 DT=default
      - FlapDOF1=T FlapDOF2=T EdgeDOF=T 5:PitchDOF=F TeetDOF=F DrTrDOF=F GenDOF=F YawDOF=F
      TwFADOF1=F TwFADOF2=F TwSSDOF1=F TwSSDOF2=F PtfmSgDOF=F PtfmSwDOF=F PtfmHvDOF=F PtfmRDOF=F
      PtfmPDOF=F PtfmYDOF=F
      - OoPDefl IPDefl BlPitch(1) BlPitch(2) BlPitch(3) TeetDefl Azimuth RotSpeed NacYaw TTDspFA
      TTDspSS PtfmSurge PtfmSway PtfmHeave PtfmRoll PtfmPitch PtfmYaw
      - NumBl TipRad HubRad PreCone(1) PreCone(2) PreCone(3) HubCM UndSling Delta3 AzimB1Up OverHang
      ShftGagL ShftTilt NacCMxn NacCMyn NacCMzn NcIMUxn NcIMUyn NcIMUzn Twr2Shft TowerHt TowerBsHt
      PtfmCMxt PtfmCMyt PtfmCMzt 5:PtfmRefxt 5:PtfmRefyt PtfmRefzt
      - TipMass(1) TipMass(2) TipMass(3) 5:PBrIner(1) 5:PBrIner(2) 5:PBrIner(3) 5:BlPIner(1)
      5:BlPIner(2) 5:BlPIner(3) HubMass HubIner HubIner_Teeter GenIner NacMass NacYIner YawBrMass
      PtfmMass PtfmRIner PtfmPIner PtfmYIner PtfmXYIner PtfmYZIner PtfmXZIner
      - BldNodes BldFile(1)=blade.dat BldFile(2)=blade.dat BldFile(3)=blade.dat
      - TeetMod TeetDmpP TeetDmp TeetCDmp TeetSStP TeetHStP TeetSSSp TeetHSSp
      - YawFrctMod M_CSmax M_FCSmax M_MCSmax M_CD M_FCD M_MCD sig_v sig_v2 OmgCut
      - GBoxEff=100 GBRatio=1 DTTorSpr DTTorDmp - Furling=F FurlFile - TwrNodes=4 TwrFile=tower.dat
      - SumPrint=T OutFile=1 TabDelim=T OutFmt=ES15.7E2 TStart DecFact=1 NTwGages TwrGagNd NBlGages
      BldGagNd - ="RotThrust" =END
      """;

  private static final String TOWER =
      """
      - - - NTwInpSt=2 TwrFADmp(1) TwrFADmp(2) TwrSSDmp(1) TwrSSDmp(2)
      - FAStTunr(1)=1 FAStTunr(2)=1 SSStTunr(1)=1 SSStTunr(2)=1 AdjTwMa=1 AdjFASt=1 AdjSSSt=1
      - =HtFract~TMassDen~TwFAStif~TwSSStif - =0~1~1e9~1e9 =1~1~1e9~1e9
      - FA1=1 x3 x4 x5 x6 FA2=1 x3 x4 x5 x6 - SS1=1 x3 x4 x5 x6 SS2=1 x3 x4 x5 x6
      """;

  private static final String WIND =
      """
      - - - Echo=F WindType=1 PropagationDir VFlowAng VelInterpCubic=F NWindVel=1 WindVxiList
      WindVyiList WindVziList=1 - HWindSpeed RefHt=1 PLexp - FileName_Uni RefHt_Uni=1 RefLength=1
      - FileName_BTS - FilenameRoot TowerFile=F
      - FileName_u FileName_v FileName_w nx ny nz dx dy dz RefHt_HAWC
      - ScaleMethod SFx SFy SFz SigmaFx SigmaFy SigmaFz - URef WindProfile PLExp_HAWC Z0 XOffset
      - SensorType NumPulseGate PulseSpacing NumBeam FocalDistanceX FocalDistanceY FocalDistanceZ
      RotorApexOffsetPos=0~0~0 URefLid MeasurementInterval LidRadialVel=F ConsiderHubMotion
      - SumPrint=F - =END
      """;

  private static final String AERODYN_HEAD =
      """
      - - - Echo=F DTAero=default Wake_Mod=1 TwrPotent TwrShadow TwrAero=F CavitCheck=F 4:Buoyancy=F
      NacelleDrag=F CompAA=F AA_InputFile
      - AirDens=default KinVisc=default SpdSound=default Patm=default Pvap=default
      - BEM_Mod=1 - Skew_Mod SkewMomCorr=F SkewRedistr_Mod SkewRedistrFactor=default
      - TipLoss=T HubLoss TanInd=T AIDrag=T TIDrag=T IndToler=default MaxIter=500
      - SectAvg=F SectAvgWeighting=1 SectAvgNPoints=5 SectAvgPsiBwd=-60 SectAvgPsiFwd=60
      - DBEMT_Mod tau1_const=1 - OLAFInputFileName
      - AoA34=F UA_Mod FLookup=T IntegrationMethod=3 UAStartRad UAEndRad=1
      """;

  private static final String AERODYN_TAIL =
      """
      - VolHub HubCenBx - VolNac NacCenB=0~0~0 NacArea=0~0~0 NacCd=0~0~0 NacDragAC=0~0~0
      - TFinAero=F TFinFile - NumTwrNds - -
      - SumPrint=F NBlOuts BlOutNd NTwOuts TwOutNd - ="RtAeroPwr" ="RtAeroFxh" =END
      """;

  private final Path program;
  private final Path folder;
  private final int version;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Object> replaced = new HashMap<>();

  /** A run in a folder that holds, or will hold, blade.dat, bd.dat and aero.dat. */
  OpenFastRun(Path program, Path folder) throws IOException, InterruptedException {
    this.program = program;
    this.folder = folder;
    version = (int) number(execute("-v"), "OpenFAST-v?([0-9]+)");
  }

  int version() {
    return version;
  }

  /** Sets the lines of a label, for every blade. */
  OpenFastRun set(String label, Object value) {
    values.put(label, value);
    return this;
  }

  /** Replaces the value that a label is listed with. */
  OpenFastRun replace(String label, Object value) {
    replaced.put(label, value);
    return this;
  }

  /** Writes the deck and runs it to a normal end. */
  void run() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("run.fst"), lines(MAIN));
    Files.writeString(folder.resolve("ed.dat"), lines(ELASTODYN));
    Files.writeString(folder.resolve("tower.dat"), lines(TOWER));
    Files.writeString(folder.resolve("wind.dat"), lines(WIND));
    Path airfoils = folder.resolve("aero_airfoils.txt");
    if (Files.exists(airfoils)) {
      String pasted = Files.readString(airfoils).replaceFirst("Copy the lines.*\n", "");
      Files.writeString(
          folder.resolve("ad.dat"), lines(AERODYN_HEAD) + pasted + lines(AERODYN_TAIL));
    }
    assertThat(execute("run.fst"))
        .contains("OpenFAST terminated normally")
        .doesNotContain("Failed to converge");
    assertThat(text("run.out")).doesNotContain("NaN", "Infinity");
  }

  private String lines(String labels) {
    StringBuilder text = new StringBuilder();
    for (String word : labels.strip().split("\\s+", -1)) {
      String line = word.replaceFirst("^" + version + ":", "");
      if (line.equals("-")) {
        text.append("------\n");
      } else if (!line.matches("[0-9]:.*")) {
        String[] parts = line.replace('~', ' ').split("=", 2);
        Object value =
            parts.length > 1
                ? replaced.getOrDefault(parts[0], parts[1])
                : values.getOrDefault(parts[0].replaceAll("\\(.*", ""), 0);
        text.append(value).append("  ").append(parts[0]).append('\n');
      }
    }
    return text.toString();
  }

  private String execute(String argument) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(program.toString(), argument)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    command.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
    Process process = command.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("OpenFAST ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(text("log")).isZero();
    return text("log");
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1);
  }

  /** The number that follows a label in one of the summaries. */
  double summary(String file, String label) throws IOException {
    return number(text(file), label + "\\s*([-+.0-9E]+)");
  }

  private static double number(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
    return Double.parseDouble(found.group(1));
  }

  /** A channel at the start, when the blades are still straight. */
  double first(String channel) throws IOException {
    List<String> lines =
        text("run.out").lines().dropWhile(line -> !line.startsWith("Time")).toList();
    int column = Arrays.asList(lines.get(0).strip().split("\\s+", -1)).indexOf(channel);
    return Double.parseDouble(lines.get(2).strip().split("\\s+", -1)[column]);
  }
}
