package org.stowbench.benchmark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What a row is judged by.
 *
 * @param wholeSize how many instances the row has in full
 * @param peer the peer's answers by instance: for every run, or for none
 * @param data the data folder
 */
record Evidence(List<Run> runs, int wholeSize, Map<String, Peer.Answer> peer, Path data) {
  int size() {
    return (int) runs.stream().map(run -> List.of(run.name(), run.group())).distinct().count();
  }

  boolean isWhole() {
    return size() == wholeSize;
  }

  double sum(ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).sum();
  }

  double mean(ToDoubleFunction<Run> figure) {
    return sum(figure) / runs.size();
  }

  double most(ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).max().orElseThrow();
  }

  double least(ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).min().orElseThrow();
  }

  Evidence where(Predicate<Run> test) {
    return new Evidence(runs.stream().filter(test).toList(), wholeSize, peer, data);
  }

  /** The runs by a key, in the order in which the keys first occur. */
  Map<String, Evidence> by(Function<Run, String> key) {
    Map<String, Evidence> parts = new LinkedHashMap<>();
    runs.stream()
        .map(key)
        .distinct()
        .forEach(one -> parts.put(one, where(run -> key.apply(run).equals(one))));
    return parts;
  }

  Peer.Answer peerOn(Run run) {
    return Objects.requireNonNull(peer.get(run.name()));
  }
}
