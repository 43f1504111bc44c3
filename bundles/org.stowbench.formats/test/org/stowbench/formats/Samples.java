package org.stowbench.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Instance;

/** Small files of every kind, and a short way to read them. */
public final class Samples {
  public static final Catalog CATALOG = Catalog.fromClassPath();
  public static final Inputs INPUTS = new Inputs(CATALOG);

  /** An instance with every field. */
  public static final String INSTANCE =
      """
      {
        "format": "stowbench-instance/1",
        "name": "order",
        "units": { "length": "cm", "weight": "kg" },
        "objective": "max-value",
        "bins": [
          { "id": "euro", "length": 120, "width": 80, "height": 148, "count": 2, "maxWeight": 750, "cost": 3, "priority": 2, "overhang": [1, 0.5], "attributes": { "cold": true } }
        ],
        "items": [
          { "id": "juice", "length": 39.5, "width": 29.5, "height": 22.3, "quantity": 2, "weight": 12.4, "value": 7, "rotation": "upright", "centreOfMass": [1, 2, 3], "maxLoad": 60, "group": "a", "stop": 1, "attributes": { "tags": ["x", 1] } },
          { "id": "Öl \\"fein\\"", "length": 0.1, "width": 10, "height": 10, "rotation": ["width", "height"] }
        ],
        "rules": [
          { "rule": "support", "minArea": 0.75, "bins": ["euro"] },
          { "rule": "axle-load", "front": { "x": -10, "max": 500 }, "rear": { "x": 130, "max": 600 } }
        ]
      }
      """;

  /** A plan with every field. */
  public static final String PLAN =
      """
      {
        "format": "stowbench-plan/1",
        "status": "feasible",
        "objective": 7,
        "bound": 24,
        "solver": { "id": "auto", "seed": 1, "seconds": 4.98 },
        "bins": [
          { "bin": "euro", "shelves": [74], "placements": [
            { "item": "juice", "x": -0.5, "y": 0, "z": 0, "orientation": "wlh", "reversed": "x" }
          ] }
        ],
        "unplaced": [
          { "item": "juice", "quantity": 1, "reason": "no room" }
        ],
        "source": {
          "file": "a.instance.json",
          "fingerprint": "sha256:0"
        }
      }
      """;

  public static final String OR_LIBRARY =
      "2\r\n1 777\r\n50 40 30\r\n2\r\n1 10 0 9 0 8 1 40\r\n2 11 0 7 1 5 1 3\r\n2 778\r\n50 40 30\r\n1\r\n1 9 1 8 1 5 1 39\r\n";
  public static final String MPV = "2 10 11 12\n3 4 5\n6 7 8\n";
  public static final String EP3D =
      "dim, 9, 8, 19\nbox, 0, 3, 4, 5, 260, 2\nbox, 1, 8, 8, 8, 712, 1\n";
  public static final String MIXED_PALLETS =
      "bin 800,1200,2000\nbox 0,190,390,220\nbox 1,190,390,220\nbox 2,250,80,250\n";
  public static final String ELHEDHLI =
      "250\t190\t150\t7\t540\t6\t12\tFULL\t6\t4001\n300\t200\t155\t9\t440\t19\t22\tALL_EDGES\t1\t1002\n";
  public static final String BED_BPP =
      """
      { "17": { "item_sequence": {
        "1": { "article": "tea", "product_group": "dry", "length/mm": 600, "width/mm": 400, "height/mm": 220, "weight/kg": 6.296, "sequence": 1 },
        "2": { "article": "tea", "product_group": "dry", "length/mm": 600, "width/mm": 400, "height/mm": 220, "weight/kg": 6.296, "sequence": 2 } },
        "properties": { "target": "rollcontainer" } } }
      """;

  private Samples() {}

  /** A file of the project, by its path from the root. */
  public static Path project(String path) {
    return Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent)
        .map(folder -> folder.resolve(path))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow();
  }

  /** Writes the text under a name that says nothing of its kind. */
  public static Path file(Path folder, String text) {
    return file(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path file(Path folder, byte[] bytes) {
    try {
      return Files.write(folder.resolve("sample.dat"), bytes);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public static Instance instance() {
    return InstanceJson.read(Input.ofText("sample", INSTANCE));
  }
}
