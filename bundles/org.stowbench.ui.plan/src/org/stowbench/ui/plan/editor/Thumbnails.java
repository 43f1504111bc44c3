package org.stowbench.ui.plan.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Camera;
import org.stowbench.render.Colouring;
import org.stowbench.render.Colours;
import org.stowbench.render.Renderer;
import org.stowbench.render.Scene;
import org.stowbench.render.Theme;
import org.stowbench.render.View;
import org.stowbench.ui.Background;
import org.stowbench.ui.plan.picture.Screen;

/** Small pictures of bins, drawn on demand off the UI thread. Only the latest are kept. */
final class Thumbnails {
  private static final int CAPACITY = 400;

  private final Control owner;

  private final Renderer renderer = new Renderer();
  private final Map<Integer, Thumbnail> byPlace = new LinkedHashMap<>(16, 0.75f, true);
  private boolean drawing;

  /** All that a picture depends on. Bins are compared by identity, which is quick. */
  record Subject(
      Problem problem, PackedBin bin, Colouring colouring, Theme theme, int width, int height) {
    boolean looksLike(Subject other) {
      return bin == other.bin
          && problem.instance() == other.problem.instance()
          && colouring == other.colouring
          && theme == other.theme
          && hasSizeOf(other);
    }

    boolean hasSizeOf(Subject other) {
      return width == other.width && height == other.height;
    }
  }

  private record Thumbnail(Subject subject, Image image) {}

  /** The owner is redrawn whenever a picture arrives, and then asks for the next one. */
  Thumbnails(Control owner) {
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> byPlace.values().forEach(Thumbnails::discard));
  }

  /** The picture of the bin at this place in the plan; an old one until the new one is drawn. */
  Optional<Image> of(int place, Subject subject) {
    Optional<Thumbnail> known = Optional.ofNullable(byPlace.get(place));
    if (!drawing && known.filter(old -> old.subject().looksLike(subject)).isEmpty()) {
      drawing = true;
      int density = Screen.density(owner);
      Background.run(
          owner,
          "Drawing a bin",
          () -> draw(subject, density),
          data ->
              keep(place, new Thumbnail(subject, Screen.image(owner.getDisplay(), data, density))),
          fault -> {
            drawing = false;
            Screen.failed(fault);
          });
    }
    return known.filter(old -> old.subject().hasSizeOf(subject)).map(Thumbnail::image);
  }

  private ImageData draw(Subject subject, int density) {
    Load load = subject.problem().load(subject.bin());
    Colours colours = subject.colouring().apply(subject.problem(), load);
    Scene scene =
        Scene.of(subject.problem(), load)
            .withTheme(subject.theme())
            .withStyles(box -> BoxStyle.of(colours.of(box)));
    Camera camera =
        Camera.of(
            scene.bounds(), View.CORNER, subject.width() * density, subject.height() * density);
    return Screen.data(renderer.render(scene, camera, 2, 0.5 * density));
  }

  private void keep(int place, Thumbnail thumbnail) {
    drawing = false;
    discard(byPlace.remove(place));
    byPlace.put(place, thumbnail);
    if (byPlace.size() > CAPACITY) {
      discard(byPlace.remove(byPlace.keySet().iterator().next()));
    }
    owner.redraw();
  }

  private static void discard(@Nullable Thumbnail thumbnail) {
    if (thumbnail != null) {
      thumbnail.image().dispose();
    }
  }
}
