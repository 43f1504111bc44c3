package org.stowbench.solver.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.UserFolder;

/**
 * The programs that the user has put into their own folder. A name is only ever compared with that
 * folder's entries, so no text from an instance or a study can become a path or a command.
 */
final class Programs {
  private final Path folder = UserFolder.path().resolve("programs").toAbsolutePath();

  /**
   * The program of that name, which is its file's name with or without the ending. With no name,
   * the only program there is.
   *
   * @throws InputException if there is none, or it cannot be run
   */
  Path choose(Optional<String> name) {
    List<Path> all = files();
    if (all.isEmpty()) {
      throw new InputException(
          "no program is set up. Put one, or a script that starts it, into " + folder);
    }
    List<Path> matching =
        all.stream().filter(file -> name.map(given -> isNamed(file, given)).orElse(true)).toList();
    if (matching.size() != 1) {
      List<String> names =
          (matching.isEmpty() ? all : matching).stream().map(Programs::name).toList();
      throw new InputException(
          name.map(
                      given ->
                          "the name \""
                              + given
                              + "\" fits "
                              + (matching.isEmpty() ? "no" : "more than one")
                              + " program in "
                              + folder
                              + ". ")
                  .orElse("several programs are set up, so the parameter program must name one. ")
              + Spelling.remedy(name.orElse(""), names));
    }
    Path program = matching.get(0);
    if (!Files.isExecutable(program)) {
      throw new InputException(program + " is not executable. Make it so with chmod +x");
    }
    return program;
  }

  static String name(Path program) {
    return String.valueOf(program.getFileName());
  }

  private static boolean isNamed(Path file, String given) {
    return name(file).equals(given) || name(file).replaceFirst("\\.\\w+$", "").equals(given);
  }

  private List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> Files.isRegularFile(file) && !name(file).matches("\\..*|.*~"))
          .sorted()
          .toList();
    } catch (IOException fault) {
      throw new InputException(folder + " cannot be read. Check its permissions");
    }
  }
}
