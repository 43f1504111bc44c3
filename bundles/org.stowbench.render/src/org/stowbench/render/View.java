package org.stowbench.render;

/** The standard directions from which to look at a bin. */
public enum View {
  /** From above a corner of the door, so that boxes loaded later stand in front. */
  CORNER("Corner", 56, 26),
  /** With the door on the right. */
  TOP("Top", -90, 90),
  /** With the door on the right. */
  SIDE("Side", -90, 0),
  OTHER_SIDE("Other side", 90, 0),
  DOOR("Door", 0, 0),
  BACK("Back", 180, 0);

  private final String label;
  private final double yaw;
  private final double pitch;

  View(String label, double yaw, double pitch) {
    this.label = label;
    this.yaw = yaw;
    this.pitch = pitch;
  }

  public String label() {
    return label;
  }

  public double yaw() {
    return yaw;
  }

  public double pitch() {
    return pitch;
  }
}
