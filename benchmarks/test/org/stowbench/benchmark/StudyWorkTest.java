package org.stowbench.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.extension.Catalog;

class StudyWorkTest {
  private final Catalog catalog = Catalog.fromClassPath();

  @TempDir Path folder;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(
        folder.resolve("small.study.json"),
        """
        { "format": "stowbench-study/1", "solvers": [{ "solver": "auto" }], "seconds": 10,
          "instances": [{ "generate": "mpv", "set": { "n": 3, "instances": 6 } }],
          "work": 100, "warmUp": 0 }
        """);
  }

  private StudyWork work(int sample, double scale) throws IOException {
    Setup setup = new Setup(folder, folder, folder, Optional.empty(), sample, scale, 1);
    return new StudyWork("small", setup, catalog);
  }

  @Test
  void aSampleIsEvenlySpreadAndItsLimitsAreScaled() throws IOException {
    StudyWork work = work(3, 0.5);
    assertThat(work.instanceNames())
        .map(name -> name.substring(name.length() - 1))
        .containsExactly("1", "3", "5");
    assertThat(work.wholeSize()).isEqualTo(6);
    assertThat(work.timeLeft()).hasSeconds(3 * (5 + 2));
  }

  @Test
  void aSamplesRunsCountForTheWholeButNotUnderOtherLimits() throws Exception {
    work(2, 3).run();
    assertThat(work(6, 3).runs()).hasSize(2).allMatch(run -> run.status().isComplete());
    assertThat(work(6, 1).runs()).isEmpty();

    work(1, 1).forget();
    assertThat(work(6, 3).runs()).isEmpty();
  }
}
