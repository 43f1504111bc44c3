package org.stowbench.study.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.AtomicFiles;
import org.stowbench.study.json.Json;

/**
 * One of the 256 folders over which the runs are spread. A digest of its results spares a reader
 * the opening of each file. The digest names the folder's time of change, so it is void as soon as
 * a file is added, replaced or removed.
 */
final class Shard {
  static final String ENDING = ".run.json";

  private static final int LEAST_WORTH_A_DIGEST = 16;

  /** A file system's clock is coarse: a folder changed just now may change again unnoticed. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  private final Path folder;
  private final Path digest;
  private final ResultJson json = new ResultJson();

  Shard(Path folder, Path digest) {
    this.folder = folder;
    this.digest = digest;
  }

  /** The keys of the recorded runs, found without opening a file. */
  List<String> keys() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ENDING))
          .map(name -> name.substring(0, name.length() - ENDING.length()))
          .toList();
    }
  }

  List<Result> results() throws IOException {
    Optional<List<Result>> digested = digested();
    if (digested.isPresent()) {
      return digested.get();
    }
    List<Result> results = new ArrayList<>();
    for (String key : keys()) {
      result(key).ifPresent(results::add);
    }
    return results;
  }

  /** A file that cannot be read shows as a failed run, so that it is seen and can be run again. */
  Optional<Result> result(String key) {
    Path file = folder.resolve(key + ENDING);
    try (JsonParser parser = Json.MAPPER.createParser(Files.readAllBytes(file))) {
      parser.nextToken();
      Result result = json.read(parser);
      return Optional.of(result.key().equals(key) ? result : unreadable(key, file));
    } catch (NoSuchFileException notRun) {
      return Optional.empty();
    } catch (IOException damaged) {
      return Optional.of(unreadable(key, file));
    }
  }

  private static Result unreadable(String key, Path file) {
    return new Result(
        key,
        Status.FAILED,
        "its record " + file + " cannot be read",
        0,
        Optional.empty(),
        "",
        List.of());
  }

  private Optional<List<Result>> digested() {
    try (JsonParser parser = Json.MAPPER.createParser(Files.readAllBytes(digest))) {
      if (!changed().toString().equals(parser.nextTextValue())) {
        return Optional.empty();
      }
      List<Result> results = new ArrayList<>();
      while (parser.nextToken() == JsonToken.START_OBJECT) {
        results.add(json.read(parser));
      }
      return Optional.of(results);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  void digest() throws IOException {
    if (keys().size() < LEAST_WORTH_A_DIGEST || digested().isPresent()) {
      return;
    }
    Instant changed = changed();
    if (changed.isBefore(Instant.now().minus(SETTLING))) {
      StringBuilder text = new StringBuilder("\"" + changed + "\"\n");
      results().forEach(result -> text.append(Json.line(ResultJson.summary(result))).append('\n'));
      Files.createDirectories(digest.getParent());
      AtomicFiles.write(digest, text.toString());
    }
  }

  private Instant changed() throws IOException {
    return Files.getLastModifiedTime(folder).toInstant();
  }
}
