package org.stowbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.extension.Catalog;

/** All that is to be run for one row: its studies, and then the peer on the same instances. */
final class RowWork {
  private final Row row;
  private final Setup setup;
  private final List<StudyWork> studies = new ArrayList<>();
  private final Optional<Peer> peer;

  RowWork(Row row, Setup setup, Catalog catalog) throws IOException {
    this.row = row;
    this.setup = setup;
    for (String name : row.studies()) {
      studies.add(new StudyWork(name, setup, catalog));
    }
    List<String> instances =
        studies.stream().flatMap(study -> study.instanceNames().stream()).toList();
    Path folder = setup.results().resolve(row.id() + "-peer");
    peer = row.peerTime().map(time -> new Peer(setup, folder, setup.scaled(time), instances));
  }

  Row row() {
    return row;
  }

  void forget() throws IOException {
    for (StudyWork study : studies) {
      study.forget();
    }
    if (peer.isPresent() && setup.peer().isPresent()) {
      peer.get().forget();
    }
  }

  Duration timeLeft() {
    return studies.stream()
        .map(StudyWork::timeLeft)
        .reduce(peer.map(Peer::timeLeft).orElse(Duration.ZERO), Duration::plus);
  }

  void run() throws IOException, InterruptedException {
    for (StudyWork study : studies) {
      study.run();
    }
    if (peer.isPresent()) {
      peer.get().run();
    }
  }

  /** What is recorded. Once the peer has answers, only instances that it has answered count. */
  Evidence evidence() throws IOException {
    Map<String, Peer.Answer> answers = peer.isPresent() ? peer.get().answers() : Map.of();
    List<Run> runs =
        studies.stream()
            .flatMap(study -> study.runs().stream())
            .filter(run -> answers.isEmpty() || answers.containsKey(run.name()))
            .toList();
    int wholeSize = studies.stream().mapToInt(StudyWork::wholeSize).sum();
    return new Evidence(runs, wholeSize, answers, setup.data());
  }
}
