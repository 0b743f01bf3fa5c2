package io.github.bladedyn.discon;

import java.io.Serializable;
import java.util.Map;

/**
 * How a library is called.
 *
 * @param interval between calls, s, or 0 for a call at every step
 * @param records the constant records of the swap array, by number
 * @param brakeTorque N·m, or 0 if there is no brake
 * @param brakeTime in which the brake comes fully on, s
 */
record LibrarySettings(
    double interval, Map<Integer, Double> records, double brakeTorque, double brakeTime)
    implements Serializable {}
