package org.stowbench.ui.app;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Solving and files on the left, the editors on the right, and the reporting views below them. */
public final class Perspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.stowbench.ui.";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout side = layout.createFolder("side", IPageLayout.LEFT, 0.22f, editors);
    side.addView(PREFIX + "solve");
    layout.createFolder("files", IPageLayout.BOTTOM, 0.66f, "side").addView(PREFIX + "files");
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.73f, editors);
    Stream.of("plan.figures", "plan.violations", "instance.metrics")
        .map(PREFIX::concat)
        .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
        .forEach(below::addView);
    Stream.of("plan.*", "study.*", "plugins.*").map(PREFIX::concat).forEach(below::addPlaceholder);
  }
}
