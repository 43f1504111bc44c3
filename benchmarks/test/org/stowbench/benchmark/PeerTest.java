package org.stowbench.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PeerTest {
  @TempDir Path folder;

  private Peer peer(String script, Duration limit, String... instances) throws IOException {
    Path program = Files.writeString(folder.resolve("peer"), "#!/bin/sh\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Setup setup = new Setup(folder, folder, folder, Optional.of(program), 1, 1, 1);
    return new Peer(setup, folder.resolve("records"), limit, List.of(instances));
  }

  @Test
  void itCountsFromZeroAndIsNeverGivenNoLimit() throws IOException {
    Peer peer = peer("", Duration.ofMillis(200));
    assertThat(peer.command("BR7-1")).endsWith("-i", "0", "-t", "1", "-f", "BR", "--min_fr=1.0");
    assertThat(peer.command("BR8-10")).contains("9", "--min_fr=0.98");
  }

  @Test
  void onlyRunsThatGaveAFillAreRecorded() throws Exception {
    Peer peer =
        peer(
            "[ $3 = 0 ] && printf '12.5\\n%% volume utilization\\n95.25\\n'",
            Duration.ofSeconds(5), "BR1-1", "BR1-2");
    peer.run();
    assertThat(peer.answers()).containsOnlyKeys("BR1-1");
    assertThat(peer.answers().get("BR1-1").fill()).isEqualTo(95.25);
    assertThat(peer.timeLeft()).hasSeconds(5);

    peer.forget();
    assertThat(peer.timeLeft()).hasSeconds(10);
  }
}
