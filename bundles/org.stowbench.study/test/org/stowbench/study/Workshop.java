package org.stowbench.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.InstanceJson;

/** A folder in which a test writes instances and studies. */
record Workshop(Path folder) {
  static final Catalog CATALOG = Antic.addedTo(Catalog.fromClassPath());

  /** An instance of that many cubes of side 5, for bins of side 10. */
  static Instance cubes(int copies) {
    return Instance.of(
        Objective.MIN_COST,
        List.of(Bin.builder("bin", Vector.of(10, 10, 10)).build()),
        List.of(Item.builder("cube", Vector.of(5, 5, 5)).quantity(copies).build()));
  }

  void instance(String name, int copies) throws IOException {
    Path file = folder.resolve(name + InstanceJson.ENDING);
    Files.createDirectories(file.getParent());
    InstanceJson.write(cubes(copies), file);
  }

  /** The study with these fields, in which apostrophes stand for quotation marks. */
  static Study study(String fields) {
    return StudyJson.parse(("{'format': 'stowbench-study/1', " + fields + "}").replace('\'', '"'));
  }

  Experiment experiment(String fields) {
    return Experiment.of(study(fields), folder.resolve("test.study.json"), CATALOG);
  }
}
