package org.stowbench.report.print;

/** A rectangle on a page, in points from the page's top left corner. */
record Area(float x, float y, float width, float height) {
  float right() {
    return x + width;
  }

  float bottom() {
    return y + height;
  }
}
