package org.stowbench.render;

/** The standard directions from which to look at a bin. */
public enum View {
  /** From above a corner of the door, so that boxes loaded later stand in front. */
  CORNER(56, 26),
  /** With the door on the right. */
  TOP(-90, 90),
  /** With the door on the right. */
  SIDE(-90, 0),
  OTHER_SIDE(90, 0),
  DOOR(0, 0),
  BACK(180, 0);

  private final double yaw;
  private final double pitch;

  View(double yaw, double pitch) {

    this.yaw = yaw;
    this.pitch = pitch;
  }

  public double yaw() {
    return yaw;
  }

  public double pitch() {
    return pitch;
  }
}
