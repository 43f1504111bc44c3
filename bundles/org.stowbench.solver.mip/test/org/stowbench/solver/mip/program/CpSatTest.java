package org.stowbench.solver.mip.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import org.junit.jupiter.api.Test;

class CpSatTest {

  @Test
  void aBoundFromTheLogIsNeverRoundedUp() {
    assertThat(
            Math.ceil(
                CpSat.boundIn("#Bound   0.02s best:inf   next:[-7,3]     initial_domain")
                    .orElseThrow()))
        .isEqualTo(-7);
    assertThat(
            CpSat.boundIn("#Bound   0.07s best:9e+10 next:[2.18861401e+10,9e+10] max_lp")
                .orElseThrow())
        .isBetween(2.1886e10, 2.188614005e10);
    assertThat(CpSat.boundIn("#Bound   0.07s best:4     next:[]         core")).isEmpty();
  }

  @Test
  void optimalIsAProofOnlyIfTheBoundAgrees() {
    CpSolverResponse.Builder response =
        CpSolverResponse.newBuilder().setStatus(CpSolverStatus.OPTIMAL).setObjectiveValue(7);

    assertThat(CpSat.isProof(response.setBestObjectiveBound(7).build())).isTrue();
    assertThat(CpSat.isProof(response.setBestObjectiveBound(6).build())).isFalse();
  }
}
