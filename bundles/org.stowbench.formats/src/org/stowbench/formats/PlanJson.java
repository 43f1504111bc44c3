package org.stowbench.formats;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.formats.json.JsonInput;
import org.stowbench.formats.json.Kind;
import org.stowbench.formats.json.PlanReader;
import org.stowbench.formats.json.PlanWriter;

/** Plan files, {@code NAME.plan.json}. */
public final class PlanJson {
  public static final String ENDING = ".plan.json";

  private PlanJson() {}

  /**
   * A plan, and the instance that its file leads to.
   *
   * @param instance the one that the plan carries, or else the one now in its instance file; absent
   *     if the plan names none, or that file is gone
   * @param instanceFile the file that the plan names, whether or not it exists
   */
  public record Opened(Plan plan, Optional<Instance> instance, Optional<Path> instanceFile) {
    /** Whether the instance is no longer the one that the plan was made for. */
    public boolean instanceHasChanged() {
      return instance.filter(now -> isForAnother(plan, now)).isPresent();
    }
  }

  /**
   * Reads a plan. Fields that other programs add are passed over.
   *
   * @throws InputException with the file, the line and the field
   */
  public static Plan read(Path file) {
    return read(Input.of(file));
  }

  public static Plan read(Input input) {
    return JsonInput.read(input, Kind.PLAN, PlanReader::read).plan();
  }

  /** Reads a plan and its instance. */
  public static Opened open(Path file) {
    PlanReader.Content content = JsonInput.read(Input.of(file), Kind.PLAN, PlanReader::read);
    Optional<Path> named =
        content.plan().source().flatMap(Plan.Source::file).flatMap(name -> beside(file, name));
    return new Opened(
        content.plan(),
        content.instance().or(() -> named.filter(Files::isRegularFile).map(InstanceJson::read)),
        named);
  }

  private static Optional<Path> beside(Path file, String name) {
    try {
      return Optional.of(file.toAbsolutePath().resolveSibling(name).normalize());
    } catch (InvalidPathException ofAnotherSystem) {
      return Optional.empty();
    }
  }

  /** Whether the plan says that it was made for an instance other than this one. */
  public static boolean isForAnother(Plan plan, Instance instance) {
    return plan.source()
        .filter(source -> !source.fingerprint().equals(InstanceJson.fingerprint(instance)))
        .isPresent();
  }

  /** Writes the plan as it is. Replaces the file, or leaves it whole. */
  public static void write(Plan plan, Path file) throws IOException {
    AtomicFiles.write(file, out -> write(plan, Optional.empty(), out));
  }

  /**
   * Writes a plan that can be {@link #open opened} alone.
   *
   * @param instanceFile an instance file that holds this very instance, for the plan to name.
   *     Without one, the plan carries the instance in itself.
   */
  public static void write(Plan plan, Instance instance, Optional<Path> instanceFile, Path file)
      throws IOException {
    if (instanceFile.isEmpty()) {
      AtomicFiles.write(file, out -> write(plan, instance, out));
      return;
    }
    Path from = file.toAbsolutePath().normalize().resolveSibling("");
    Path to = instanceFile.get().toAbsolutePath().normalize();
    Path name = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    String portable = name.toString().replace(File.separatorChar, '/');
    write(
        plan.withSource(new Plan.Source(Optional.of(portable), InstanceJson.fingerprint(instance))),
        file);
  }

  /** Writes a plan that carries its instance, and leaves the stream open. */
  public static void write(Plan plan, Instance instance, OutputStream out) throws IOException {
    Plan.Source source = new Plan.Source(Optional.empty(), InstanceJson.fingerprint(instance));
    write(plan.withSource(source), Optional.of(instance), out);
  }

  private static void write(Plan plan, Optional<Instance> carried, OutputStream out)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    PlanWriter.write(plan, carried, writer);
    writer.flush();
  }

  /** The file's text, with a line for each placement. */
  public static String text(Plan plan) {
    StringBuilder text = new StringBuilder();
    try {
      PlanWriter.write(plan, Optional.empty(), text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
