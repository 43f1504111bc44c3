package org.stowbench.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.study.results.ResultFolder;

/**
 * Finds the files that a study names.
 *
 * @param directory the study file's folder
 * @param data the data folder, relative to it; may be empty
 */
record Places(Path directory, String data) {
  private static final String DATA = "{data}";
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;

  Path file(String path) {
    return resolve(base(path), relative(path));
  }

  /** The files that match a glob, in the order that a person would give them: 2 before 10. */
  List<Path> files(String pattern) {
    Path root = base(pattern);
    String relative = relative(pattern);
    Matcher wildcard = WILDCARD.matcher(relative);
    if (!wildcard.find() || isFile(pattern)) {
      return List.of(file(pattern));
    }
    int split = relative.lastIndexOf('/', wildcard.start()) + 1;
    Path folder = resolve(root, relative.substring(0, split));
    List<Path> found =
        Files.isDirectory(folder) ? matches(folder, relative.substring(split)) : List.of();
    if (found.isEmpty()) {
      throw new InputException(
          "no file in "
              + folder
              + " matches \""
              + relative.substring(split)
              + "\". Paths are relative to the study's file.");
    }
    return found;
  }

  boolean isFile(String path) {
    try {
      return Files.isRegularFile(file(path));
    } catch (InputException noPath) {
      return false;
    }
  }

  private static List<Path> matches(Path folder, String glob) {
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/").length;
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      // As in a shell, "**/" also stands for no folder at all.
      List<PathMatcher> matchers =
          Stream.of(glob, glob.replace("**/", ""))
              .map(form -> folder.getFileSystem().getPathMatcher("glob:" + form))
              .toList();
      return files
          .filter(
              file ->
                  matchers.stream().anyMatch(matcher -> matcher.matches(folder.relativize(file))))
          .filter(file -> Files.isRegularFile(file) && !isOurs(folder, file))
          .map(file -> Map.entry(padded(file.toString()), file))
          .sorted(
              Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
          .map(Map.Entry::getValue)
          .toList();
    } catch (PatternSyntaxException fault) {
      throw new InputException(
          "\""
              + glob
              + "\" is no pattern of file names: "
              + fault.getDescription()
              + ". Give one such as *.instance.json.");
    } catch (IOException | UncheckedIOException fault) {
      throw new InputException(folder + " cannot be searched: " + fault.getMessage());
    }
  }

  /** Hidden files, and the copies of instances among some study's results. */
  private static boolean isOurs(Path folder, Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".")
        || !folder.equals(file.getParent())
            && new ResultFolder(file.resolve("../..")).hasDesign()
            && file.getParent().endsWith("instances");
  }

  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(
            digits ->
                "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
  }

  private Path base(String path) {
    if (path.startsWith(DATA) && data.isEmpty()) {
      throw new InputException(
          "\""
              + path
              + "\" is in a data folder, and none is named. Give --data FOLDER, or \"data\" in the study.");
    }
    return path.startsWith(DATA) ? resolve(directory, data) : directory;
  }

  private static String relative(String path) {
    return path.startsWith(DATA) ? path.substring(DATA.length()).replaceFirst("^/+", "") : path;
  }

  private static Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException fault) {
      throw new InputException("\"" + path + "\" is no path: " + fault.getReason() + ".");
    }
  }
}
