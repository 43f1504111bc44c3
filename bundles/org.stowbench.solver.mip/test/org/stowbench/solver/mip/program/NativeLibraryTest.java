package org.stowbench.solver.mip.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {

  @Test
  void loadsHere() {
    assertThat(NativeLibrary.fault()).isEmpty();
  }

  @Test
  void aFailureBecomesAReasonWithARemedy() {
    Optional<String> fault =
        NativeLibrary.attempt(
            () -> {
              throw new UnsatisfiedLinkError("no jniortools");
            });

    assertThat(fault.orElseThrow()).contains("no jniortools", "auto");
  }
}
