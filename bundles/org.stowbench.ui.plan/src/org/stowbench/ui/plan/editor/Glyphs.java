package org.stowbench.ui.plan.editor;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** This bundle's own icons. */
public final class Glyphs {
  private Glyphs() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Glyphs.class).getEntry("icons/" + name + ".svg"));
  }

  /** A shared image, which must not be disposed of. */
  static Image get(String name) {
    String key = "org.stowbench.ui.plan." + name;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }
}
