package org.stowbench.solver.mip.program;

/** The building of a model was given up, because its time ran out or it outgrew the memory. */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean tooLarge;

  Abandoned(boolean tooLarge) {
    super(tooLarge ? "The model outgrew the memory" : "The model's time ran out");
    this.tooLarge = tooLarge;
  }

  public boolean isTooLarge() {
    return tooLarge;
  }
}
