package org.stowbench.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verdict;

/** Plans made by hand, and the way from one to a report's bytes. */
final class Samples {
  static final Catalog CATALOG = Catalog.fromClassPath();
  static final Bin PALLET =
      Bin.builder("euro-pallet", Vector.of(120, 80, 150))
          .maxWeight(BigDecimal.valueOf(750))
          .build();
  static final Bin CONTAINER = Bin.builder("container", Vector.of(590, 235, 239)).build();

  /** Names that a careless report would run, mangle or fail on. */
  static final List<String> ODD_NAMES =
      List.of(
          "=1+1",
          "<b>",
          "</script><script>document.title='run'</script>",
          "@SUM(A1)",
          "-5",
          "'quoted",
          "a,\"b\"\nc",
          "Żółć Ærø İğş",
          "Ελληνικά",
          "Україна",
          "ქართული",
          "Հայերեն",
          "中文 📦",
          "{} &amp;");

  private Samples() {}

  static Item carton(String id, int quantity) {
    return Item.builder(id, Vector.of(40, 40, 30))
        .quantity(quantity)
        .weight(new BigDecimal("2.5"))
        .build();
  }

  static Placement at(String item, long x, long y, long z) {
    return new Placement(item, Vector.of(x, y, z), Pose.UNTURNED);
  }

  /** Cartons of these items, six to a layer. */
  static PackedBin pallet(List<String> items) {
    return new PackedBin(
        PALLET.id(),
        List.of(),
        IntStream.range(0, items.size())
            .mapToObj(i -> at(items.get(i), i / 2 % 3 * 40, i % 2 * 40, i / 6 * 30))
            .toList());
  }

  static PackedBin pallet(String item, int count) {
    return pallet(Collections.nCopies(count, item));
  }

  static Verdict judge(
      List<Bin> bins, List<Item> items, List<PackedBin> packed, RuleSpec... rules) {
    Instance instance =
        new Instance(
            "Order 1042", new Units("cm", "kg"), Objective.MIN_COST, bins, items, List.of(rules));
    return Plans.judge(Problem.of(instance, CATALOG), packed);
  }

  /** Bins 1, 2 and 4 have three layers of juice; bin 3 has five cartons of eggs. */
  static Verdict fourPallets() {
    PackedBin juice = pallet("juice", 18);
    return judge(
        List.of(PALLET),
        List.of(carton("juice", 54), carton("eggs", 5)),
        List.of(juice, juice, pallet("eggs", 5), juice));
  }

  static Verdict oddNames() {
    return judge(
        List.of(PALLET),
        ODD_NAMES.stream().map(name -> carton(name, 1)).toList(),
        List.of(pallet(ODD_NAMES)));
  }

  static Verdict overlapping() {
    return judge(
        List.of(PALLET),
        List.of(carton("juice", 3)),
        List.of(
            new PackedBin(
                PALLET.id(),
                List.of(),
                List.of(at("juice", 0, 0, 0), at("juice", 20, 0, 0), at("juice", 80, 0, 0)))));
  }

  static Verdict partial() {
    Item piano = Item.builder("piano", Vector.of(200, 200, 200)).quantity(2).build();
    return judge(List.of(PALLET), List.of(carton("juice", 6), piano), List.of(pallet("juice", 6)));
  }

  /** So many bins, no two alike, with one carton each. */
  static Verdict differentBins(int count) {
    List<Item> items = IntStream.range(0, count).mapToObj(i -> carton("item " + i, 1)).toList();
    return judge(List.of(PALLET), items, items.stream().map(item -> pallet(item.id(), 1)).toList());
  }

  /** The settings are given as {@code name=value}. */
  static Settings settings(String format, String... given) {
    Map<String, Value> values = new HashMap<>();
    for (String one : given) {
      values.put(one.split("=", 2)[0], Value.of(one.split("=", 2)[1]));
    }
    return CATALOG.get(Report.POINT, format).settings(values);
  }

  static byte[] write(String format, Verdict verdict, String... settings) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CATALOG.get(Report.POINT, format).create().write(verdict, settings(format, settings), out);
    return out.toByteArray();
  }
}
