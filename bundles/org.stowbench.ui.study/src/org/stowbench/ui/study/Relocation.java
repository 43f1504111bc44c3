package org.stowbench.ui.study;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stowbench.study.ReferenceSource;
import org.stowbench.study.Shape;
import org.stowbench.study.Source;
import org.stowbench.study.Study;
import org.stowbench.study.Variant;

/** Rewrites a study's paths for a file in another folder. */
record Relocation(Path from, Path to) {
  /** A file further up than this is more likely to stay put than to move with the study. */
  private static final int MOST_STEPS_UP = 2;

  private static final Pattern GLOB = Pattern.compile("[^/]*[*?\\[{].*");

  Study apply(Study study) {
    return study
        .withData(study.data().isEmpty() ? "" : moved(study.data()))
        .withInstances(
            study.instances().stream()
                .map(
                    source ->
                        new Source(
                            source.kind(),
                            source.kind() == Source.Kind.FILES
                                ? moved(source.target())
                                : source.target(),
                            source.settings(),
                            source.index(),
                            source.group(),
                            source.groupPattern(),
                            moved(source.shape())))
                .toList())
        .withVariants(
            study.variants().stream()
                .map(variant -> new Variant(variant.name(), moved(variant.shape())))
                .toList())
        .withReferences(
            study.references().stream()
                .map(
                    reference ->
                        new ReferenceSource(
                            reference.name(),
                            moved(reference.file()),
                            reference.column(),
                            reference.key(),
                            reference.isByClass(),
                            reference.measure(),
                            reference.variant(),
                            reference.scale()))
                .toList());
  }

  private Shape moved(Shape shape) {
    return shape.withBins(
        shape.bins().stream()
            .map(bin -> new File(from.toFile(), bin).isFile() ? moved(bin) : bin)
            .toList());
  }

  private String moved(String pattern) {
    if (pattern.startsWith("{data}")) {
      return pattern;
    }
    Matcher glob = GLOB.matcher(pattern);
    int split = glob.find() ? glob.start() : pattern.length();
    try {
      String fixed = path(to, from.resolve(pattern.substring(0, split)));
      return split == pattern.length()
          ? fixed
          : (fixed.equals(".") ? "" : fixed + "/") + pattern.substring(split);
    } catch (InvalidPathException leftForTheCheck) {
      return pattern;
    }
  }

  /** The way from the folder to a file nearby, or else the file's whole path. */
  static String path(Path folder, Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path start = folder.normalize();
    Path relative =
        Objects.equals(whole.getRoot(), start.getRoot()) ? start.relativize(whole) : whole;
    String text =
        (relative.startsWith("../".repeat(MOST_STEPS_UP + 1)) ? whole : relative).toString();
    return text.isEmpty() ? "." : text.replace(File.separatorChar, '/');
  }
}
