package org.stowbench.study;

import java.io.IOException;
import java.nio.file.Path;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.formats.Input;
import org.stowbench.study.json.Json;

/** Study files, {@code NAME.study.json}. */
public final class StudyJson {
  public static final String ENDING = ".study.json";

  static final String FORMAT = "stowbench-study/1";

  private StudyJson() {}

  /**
   * Reads a study.
   *
   * @throws InputException with the file and the field
   */
  public static Study read(Path file) {
    String text = Input.of(file).text();
    try {
      return parse(text);
    } catch (InputException fault) {
      throw fault.at(file.toString());
    }
  }

  public static Study parse(String text) {
    return StudyReader.study(Json.parse(text).inFormat(FORMAT));
  }

  public static void write(Study study, Path file) throws IOException {
    AtomicFiles.write(file, text(study));
  }

  public static String text(Study study) {
    return Json.text(StudyWriter.study(study));
  }
}
