package org.stowbench.ui.plan.document;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.UserFolder;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.plan.model.Locks;
import org.stowbench.ui.plan.model.Refit;
import org.stowbench.ui.plan.model.Revision;

/** Reads and writes plan documents. All of it belongs off the UI thread. */
public final class PlanFiles {
  /** How many files beside a plan are read in search of its instance. */
  private static final int MOST_NEIGHBOURS = 40;

  private static final String KEPT_PLAN = "recovered" + PlanJson.ENDING;
  private static final String KEPT_LOCKS = "recovered.locks";
  private static final String KEPT_LINK = "recovered.link";

  private final Catalog catalog;
  private final Path lockFolder;

  /** A plan file has no place for locks, so they go into {@code lockFolder}, by the plan's path. */
  public PlanFiles(Catalog catalog, Path lockFolder) {
    this.catalog = catalog;
    this.lockFolder = lockFolder;
  }

  /** For the running product. */
  public static PlanFiles installed() {
    return new PlanFiles(Installation.catalog(), UserFolder.path().resolve("locks"));
  }

  /**
   * Reads the plan, finds its instance and verifies it.
   *
   * @throws InputException if the plan's own file is faulty
   */
  public PlanDocument read(Path file) {
    return read(file, locksOf(file));
  }

  private PlanDocument read(Path file, Path locks) {
    PlanJson.Opened opened;
    try {
      opened = PlanJson.open(file);
    } catch (InputException fault) {
      // Reading the plan alone tells whose fault it is.
      Plan plan = PlanJson.read(file);
      Optional<Path> named =
          plan.source().flatMap(Plan.Source::file).map(file.toAbsolutePath()::resolveSibling);
      return new PlanDocument.Orphan(
          plan, named, "Its instance cannot be read. " + fault.getMessage());
    }
    Plan plan = opened.plan();
    Optional<Path> source =
        opened.instance().isPresent() ? opened.instanceFile() : neighbour(file, plan);
    try {
      Optional<Instance> instance = opened.instance().or(() -> source.map(InstanceJson::read));
      if (instance.isEmpty()) {
        return new PlanDocument.Orphan(
            plan,
            opened.instanceFile(),
            opened
                .instanceFile()
                .map(named -> "Its instance, " + named + ", is missing.")
                .orElse("It does not say which instance it is for."));
      }
      return check(plan, instance.get(), source, LockFile.read(locks, plan));
    } catch (InputException | PluginException fault) {
      return new PlanDocument.Orphan(
          plan, source, "Its instance cannot be used. " + fault.getMessage());
    }
  }

  /** The instance beside the plan that has its fingerprint or, if it has none, its name. */
  private static Optional<Path> neighbour(Path file, Plan plan) {
    String name = file.getFileName().toString().replace(PlanJson.ENDING, InstanceJson.ENDING);
    Path namesake = file.toAbsolutePath().resolveSibling(name);
    if (plan.source().isEmpty()) {
      return Optional.of(namesake)
          .filter(Files::isRegularFile)
          .filter(path -> name.endsWith(InstanceJson.ENDING));
    }
    try (Stream<Path> files = Files.list(namesake.getParent())) {
      return Stream.concat(Stream.of(namesake), files.sorted())
          .filter(
              path -> path.toString().endsWith(InstanceJson.ENDING) && Files.isRegularFile(path))
          .limit(MOST_NEIGHBOURS)
          .filter(path -> holdsInstanceOf(path, plan))
          .findFirst();
    } catch (IOException unlisted) {
      return Optional.empty();
    }
  }

  private static boolean holdsInstanceOf(Path file, Plan plan) {
    try {
      return !PlanJson.isForAnother(plan, InstanceJson.read(file));
    } catch (InputException unreadable) {
      return false;
    }
  }

  private PlanDocument.Checked check(
      Plan plan, Instance instance, Optional<Path> file, Locks locks) {
    Verdict verdict = new Verifier(Problem.of(instance, catalog)).verify(plan);
    return PlanDocument.Checked.of(
        new Revision(verdict, verdict.isResolved() ? locks : Locks.NONE),
        file,
        PlanJson.isForAnother(plan, instance));
  }

  /**
   * The plan with the instance in a file of any format.
   *
   * @throws InputException if the file is faulty, or it is not clear which of its instances is
   *     meant
   */
  public PlanDocument.Checked link(Plan plan, Path file) {
    Inputs inputs = new Inputs(catalog);
    List<Instance> all = inputs.read(file, InputOptions.NONE).instances();
    Instance instance =
        all.stream()
            .filter(
                one ->
                    all.size() == 1
                        || plan.source().isPresent() && !PlanJson.isForAnother(plan, one))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "%s holds %d instances, and the plan names none of them. Import the right one, save it, and choose that file."
                            .formatted(file, all.size())));
    boolean own = inputs.formatOf(file).equals(Inputs.INSTANCE);
    return check(plan, instance, Optional.of(file).filter(any -> own), Locks.NONE);
  }

  /** The plan carried over to its instance as that is now; see {@link Refit}. */
  public PlanDocument.Checked update(PlanDocument.Checked old) {
    Instance instance =
        old.instanceFile().filter(Files::exists).map(InstanceJson::read).orElse(old.instance());
    Verdict verdict = Refit.of(Problem.of(instance, catalog), old.plan());
    boolean sameBins = verdict.plan().bins().size() == old.plan().bins().size();
    Locks locks = sameBins ? old.revision().locks().within(verdict.plan()) : Locks.NONE;
    return PlanDocument.Checked.of(new Revision(verdict, locks), old.instanceFile(), false);
  }

  public void write(PlanDocument document, Path file) throws IOException {
    write(document, file, locksOf(file));
  }

  private static void write(PlanDocument document, Path file, Path locks) throws IOException {
    Plan plan = document.plan();
    Optional<Path> named = document.instanceFile();
    if (document instanceof PlanDocument.Checked checked
        && (!checked.outdated() || named.isEmpty())) {
      PlanJson.write(plan, checked.instance(), named.filter(Files::exists), file);
    } else {
      // The old fingerprint stays, so that the plan still knows that its instance has changed.
      Optional<String> name = named.map(path -> relative(file, path));
      PlanJson.write(
          plan.source()
              .map(source -> plan.withSource(new Plan.Source(name, source.fingerprint())))
              .orElse(plan),
          file);
    }
    if (document instanceof PlanDocument.Checked checked) {
      LockFile.write(locks, plan, checked.revision().locks());
    }
  }

  private static String relative(Path file, Path target) {
    Path from = file.toAbsolutePath().normalize().resolveSibling("");
    Path to = target.toAbsolutePath().normalize();
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Keeps all of the document in a folder, its instance too, for recovery after a crash. */
  public void snapshot(PlanDocument document, Path folder) throws IOException {
    PlanDocument whole = document;
    String link = "";
    if (document instanceof PlanDocument.Checked checked && !checked.outdated()) {
      whole = checked.standalone();
      link = checked.instanceFile().map(path -> path.toAbsolutePath().toString()).orElse("");
    }
    AtomicFiles.write(folder.resolve(KEPT_LINK), link);
    write(whole, folder.resolve(KEPT_PLAN), folder.resolve(KEPT_LOCKS));
  }

  public PlanDocument restore(Path folder) throws IOException {
    PlanDocument document = read(folder.resolve(KEPT_PLAN), folder.resolve(KEPT_LOCKS));
    String link = Files.readString(folder.resolve(KEPT_LINK));
    return document instanceof PlanDocument.Checked checked && !link.isEmpty()
        ? PlanDocument.Checked.of(checked.revision(), Optional.of(Path.of(link)), false)
        : document;
  }

  private Path locksOf(Path file) {
    byte[] path = file.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8);
    return lockFolder.resolve(UUID.nameUUIDFromBytes(path) + ".locks");
  }
}
