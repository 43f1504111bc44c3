package org.stowbench.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stowbench.core.InputException;
import org.stowbench.study.StudyJson;
import org.stowbench.study.results.Status;

class ReportTest {
  private static final Path HERE = Path.of(".");

  private static MadeUp better(String name) {
    return MadeUp.run(name).bins(9).beside("packingsolver", 10);
  }

  private static String page(double scale, Evidence evidence) {
    Report report = new Report(new Setup(HERE, HERE, HERE, Optional.empty(), 1, scale, 1));
    report.add(Row.of("set", "A set", Totals::ivancic), evidence);
    return report.markdown();
  }

  @Test
  void aRowStandsBesideItsGoals() {
    assertThat(page(1, MadeUp.whole(better("a"))))
        .contains("| `set` | A set | packingsolver 10 | 9 bins | 10 | yes | fewer | yes |\n")
        .doesNotContain("sample", "trial");
  }

  @Test
  void aSampleAndATrialSaySo() {
    assertThat(page(1, MadeUp.sample(better("a"))))
        .contains("A sample: 1 of 100 instances", "| yes (sample) |");
    assertThat(page(0.1, MadeUp.whole(better("a"))))
        .contains("multiplied by 0.1", "| yes (trial) |");
  }

  @ParameterizedTest
  @EnumSource(names = {"PARTIAL", "DECLINED", "TIMED_OUT", "INVALID", "FAILED"})
  void missingBoxesNeverMeetAGoal(Status status) {
    assertThat(page(1, MadeUp.whole(better("a"), better("b").ending(status))))
        .contains("Spoilt by 1 " + status.id(), "| `set` | b | " + status.id())
        .doesNotContain("| yes");
  }

  @Test
  void aRowWithoutRunsSaysSo() {
    assertThat(page(1, MadeUp.sample())).contains("| not run |");
  }

  @Test
  void everyRowsStudiesRunWithoutWarmingUp() {
    assertThat(Rows.ALL.stream().flatMap(row -> row.studies().stream()))
        .map(name -> StudyJson.read(Path.of(name + StudyJson.ENDING)).conditions())
        .isNotEmpty()
        .allMatch(conditions -> conditions.isolate() && conditions.warmUp().isZero());
  }

  @Test
  void anUnknownRowIsRefused() {
    assertThatThrownBy(() -> Rows.chosen(List.of("br", "martelo")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("martelo", "martello");
  }
}
