package org.stowbench.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.stowbench.render.Picture;

/** A picture, with labels for the document to set in its own type. */
public record Illustration(Picture picture, List<Label> labels) {
  /** The least distance between labels that say the same, in heights of text. */
  private static final double SPACING = 3.6;

  /** Text centred on a pixel. */
  public record Label(String text, int x, int y) {}

  /**
   * Labels each box at the visible point that is farthest from its outline, if there is room.
   *
   * @param texts the label for each box; empty for none
   * @param textHeight in pixels
   */
  static Illustration labelled(Picture picture, IntFunction<String> texts, double textHeight) {
    int width = picture.width();
    int[] room = room(picture);
    Map<Integer, Plateau> best = new TreeMap<>();
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < width; x++) {
        int here = room[y * width + x];
        // Only a ridge of the distances can hold a box's greatest.
        if (here >= 0.4 * textHeight
            && here >= room[y * width + x + 1]
            && here >= room[(y + 1) * width + x]
            && here >= room[y * width + x - 1]
            && here >= room[(y - 1) * width + x]) {
          best.computeIfAbsent(picture.boxAt(x, y), box -> new Plateau())
              .offer(here, y * width + x);
        }
      }
    }
    List<Label> labels = new ArrayList<>();
    best.forEach(
        (box, plateau) -> {
          String text = texts.apply(box);
          int x = plateau.middle() % width;
          int y = plateau.middle() / width;
          int reach = (int) (textHeight * (0.29 * text.length() + 0.1));
          if (!text.isEmpty()
              && picture.boxAt(x - reach, y) == box
              && picture.boxAt(x + reach, y) == box
              && labels.stream()
                  .noneMatch(
                      other ->
                          other.text().equals(text)
                              && Math.hypot(other.x() - x, other.y() - y) < SPACING * textHeight)) {
            labels.add(new Label(text, x, y));
          }
        });
    return new Illustration(picture, labels);
  }

  /** For each pixel, how many pixels away the nearest one is that does not show the same box. */
  private static int[] room(Picture picture) {
    int width = picture.width();
    int[] room = new int[width * picture.height()];
    for (int y = 1; y < picture.height() - 1; y++) {
      for (int x = 1; x < width - 1; x++) {
        int box = picture.boxAt(x, y);
        if (box >= 0 && box == picture.boxAt(x - 1, y) && box == picture.boxAt(x, y - 1)) {
          int at = y * width + x;
          room[at] = 1 + least(room, at - 1, at - width);
        }
      }
    }
    for (int at = room.length - 1; at >= 0; at--) {
      if (room[at] > 0) {
        room[at] = Math.min(room[at], 1 + least(room, at + 1, at + width));
      }
    }
    return room;
  }

  /** The least of one neighbour in the row and three in the next row. */
  private static int least(int[] room, int beside, int across) {
    return Math.min(
        Math.min(room[beside], room[across]), Math.min(room[across - 1], room[across + 1]));
  }

  /** The pixels of one box that have the most room. */
  private static final class Plateau {
    private final List<Integer> pixels = new ArrayList<>();
    private int room;

    void offer(int offered, int pixel) {
      if (offered > room) {
        room = offered;
        pixels.clear();
      }
      if (offered == room) {
        pixels.add(pixel);
      }
    }

    int middle() {
      return pixels.get(pixels.size() / 2);
    }
  }
}
