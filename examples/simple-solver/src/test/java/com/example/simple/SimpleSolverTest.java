package com.example.simple;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.extension.Catalog;
import org.stowbench.testkit.SolverContract;

class SimpleSolverTest {
  @Test
  void keepsTheContract() {
    SolverContract contract = new SolverContract(Catalog.fromClassPath(), "simple", Map.of(), 5000);
    assertTrue(LongStream.range(0, 20).map(contract::check).sum() > 100, "it places items");
  }
}
