package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/** The table's rows, in their order. */
final class Rows {
  static final List<Row> ALL =
      List.of(
          Row.of("br", "BR1–15, instances 1–10, one thread, 5 s", Containers::againstPeer)
              .withPeer(5),
          Row.of(
                  "br-short",
                  "BR1–15, instances 1–2, one thread, 3 s",
                  Containers::againstPatientPeer)
              .withPeer(30),
          Row.of("br-long", "BR1–15, instances 1–3, one thread, 30 s", Containers::againstBest),
          Row.of("br-support", "BR1–15, instances 1–10, full support, 10 s", Containers::supported),
          Row.of("martello", "Martello's 320, 10 s", Totals::martello),
          Row.of("ivancic", "Ivancic's 47, 10 s", Totals::ivancic),
          Row.of("ep3d", "ep3d, n = 20, no rotation, 5 s", Totals::ep3d),
          Row.of(
              "mixed-pallets",
              "Mixed pallets, upright, 70% support, 10 mm tolerance, 5 s",
              Pallets::mixed),
          Row.of("parcel-orders", "4,288 parcel orders in one process", Parcels::judge),
          Row.of("kho", "Kho's instances under six models, 2 s", KhoOptima::judge)
              .withPartialPlans(),
          Row.of("field-cases", "Field cases, 2 s (`huge-quantity-2`: 10 s)", FieldCases::judge)
              .withStudies("field-cases", "field-cases-long")
              .withPartialPlans(),
          Row.of(
              "large-orders",
              "Grocery boxes on Euro pallets, 75% support and load bearing, 10 s, in 1 GB",
              Pallets::large),
          Row.of("threads", "BR1–15, instances 1–3, two threads, 3 s", Containers::threads),
          Row.of("papers", "Each paper's own problem, 5 s for all", Papers::judge)
              .withStudies(
                  "versus-baldi", "versus-deplano", "versus-kho", "versus-sorset", "versus-yan")
              .withPartialPlans(),
          Row.of(
              "rules",
              "BR1–15 with weights, instance 1, 75% support and rules that bind, 3 s",
              Containers::underRules));

  private Rows() {}

  /** The rows' ids, for the command's help. */
  static final class Ids extends ArrayList<String> {
    private static final long serialVersionUID = 1;

    Ids() {
      super(ALL.stream().map(Row::id).toList());
    }
  }

  /** The rows with these ids, or all if there are none. */
  static List<Row> chosen(List<String> ids) {
    List<String> known = new Ids();
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new InputException("there is no row \"" + id + "\". " + Spelling.remedy(id, known));
      }
    }
    return ALL.stream().filter(row -> ids.isEmpty() || ids.contains(row.id())).toList();
  }
}
