package io.github.bladedyn.dynamics;

import java.io.Serializable;

/**
 * The closest that a blade's tip came to the tower.
 *
 * @param distance from the reference axis at the tip to the tower's wall, m; negative for a strike
 * @param time s
 * @param blade its number, from 1
 */
public record Clearance(double distance, double time, int blade) implements Serializable {}
