package io.github.bladedyn.validation;

/** The tables of the validation page, in their order. */
public enum Topic {
  CLOSED_FORMS("Closed forms"),
  MODAL_SOLVERS("The three modal solvers"),
  PAPERS("The papers' blades"),
  CURVED_BLADES("Modes of curved, rotating blades"),
  STATICS("Statics"),
  CALIBRATION("Calibration"),
  BMODES("BModes"),
  PRECOMP("PreComp"),
  PUBLISHED_SECTIONS("Published composite sections"),
  IEA_BLADE("The IEA 15 MW blade from its layup"),
  IEA_22_BLADE("The IEA 22 MW blade from its layup"),
  OPENFAST_AND_HAWC2("OpenFAST and HAWC2"),
  RIGID_ROTORS("Rigid rotors"),
  FLEXIBLE_ROTORS("Flexible rotors"),
  TURBINES("Published turbines under their controls"),
  UNSTEADY_AIRFOILS("Unsteady airfoils"),
  DYNAMIC_LOADS("Dynamic loads"),
  CONTROLLED_ROTORS("Controlled, teetering and unequal rotors"),
  TOWERS("Towers"),
  STABILITY("Stability"),
  FATIGUE("Fatigue"),
  SIZING("Laminate sizing"),
  PULTRUDED_ROTORS("Pultruded rotors");

  private final String heading;

  Topic(String heading) {
    this.heading = heading;
  }

  String heading() {
    return heading;
  }
}
