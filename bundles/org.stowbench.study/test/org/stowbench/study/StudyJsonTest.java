package org.stowbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.InputException;

class StudyJsonTest {
  private static final Study EVERYTHING =
      Workshop.study(
          """
      'name': 'n', 'description': 'd', 'data': '../sets',
      'instances': [{'files': '{data}/*.csv', 'set': {'units': 'mm'}, 'index': [1, 2, 5], 'class': 'c', 'classPattern': 'x', 'bins': ['euro-pallet']},
                    {'generate': 'mpv', 'set': {'n': 5}, 'sweep': {'class': [1, 2]}}],
      'variants': [{'name': 'v', 'preset': 'kho-2', 'objective': 'max-value', 'rotation': 'none', 'rules': ['none', {'rule': 'support', 'minArea': 0.5}]}],
      'solvers': [{'name': 's', 'solver': 'auto', 'set': {'a': true, 'b': [0.1, 2]}, 'sweep': {'c': ['x', 'y']}, 'seconds': 0.25, 'work': 7, 'threads': 2}],
      'seeds': [3, -1], 'seconds': 5, 'work': 9, 'threads': 1, 'parallel': 1, 'warmUp': 0, 'timeout': 90, 'memory': 512, 'isolate': true,
      'references': [{'name': 'r', 'file': 'r.csv', 'column': 'c', 'class': '{a}', 'measure': 'fill', 'variant': 'v', 'scale': 0.1}],
      'runners': {'slurm': {'partition': 'p', 'time': 30}}
      """);

  @Test
  void whatIsWrittenReadsBackTheSame() {
    assertThat(StudyJson.parse(StudyJson.text(EVERYTHING))).isEqualTo(EVERYTHING);
    assertThat(StudyJson.parse(StudyJson.text(Study.NEW))).isEqualTo(Study.NEW);
  }

  @Test
  void aFileIsReadInAnyUnicodeEncoding(@TempDir Path folder) throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Path file =
          Files.writeString(
              folder.resolve("s.study.json"),
              "\uFEFF" + StudyJson.text(EVERYTHING).replace("\n", "\r\n"),
              charset);
      assertThat(StudyJson.read(file)).isEqualTo(EVERYTHING);
    }
  }

  @Test
  void aDamagedFileGivesAStudyOrAMessage() {
    String text = StudyJson.text(EVERYTHING);
    List<String> tokens =
        List.of(
            "null",
            "[]",
            "{}",
            "-1",
            "1e400",
            "\"\"",
            "true",
            "[null]",
            "{\"a\": null}",
            "99999999999999999999");
    List<MatchResult> values =
        Pattern.compile("(?<=: )(\"[^\"]*\"|[\\d.]+|\\[[^\\[\\]{}]*]|\\{[^\\[\\]{}]*})")
            .matcher(text)
            .results()
            .toList();
    int refused = 0;
    for (MatchResult value : values) {
      for (String token : tokens) {
        try {
          Study study =
              StudyJson.parse(
                  text.substring(0, value.start()) + token + text.substring(value.end()));
          assertThat(StudyJson.parse(StudyJson.text(study))).isEqualTo(study);
        } catch (InputException explained) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(values.size());
    for (int length = 0; length < text.length() - 2; length += 7) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> StudyJson.parse(cut)).isInstanceOf(InputException.class);
    }
  }
}
