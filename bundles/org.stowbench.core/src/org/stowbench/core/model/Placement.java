package org.stowbench.core.model;

/**
 * One copy of an item in a bin.
 *
 * @param item the item's id
 * @param position the corner with the least x, y and z
 */
public record Placement(String item, Vector position, Pose pose) {}
