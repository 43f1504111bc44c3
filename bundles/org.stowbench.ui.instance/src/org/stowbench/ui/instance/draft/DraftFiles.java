package org.stowbench.ui.instance.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Tabular;

/** A draft on disk, faults and all, for recovery after a crash. */
public final class DraftFiles {
  /** All that is sound, and so everything that is not a cell. */
  private static final String SOUND = "sound.instance.json";

  private DraftFiles() {}

  public static void write(InstanceDraft draft, Path folder) throws IOException {
    // An instance must have a bin, and every bin that its rules name.
    Map<String, Bin> bins = new LinkedHashMap<>();
    draft.bins().values().forEach(bin -> bins.put(bin.id(), bin));
    List<RuleSpec> rules =
        draft.rules().stream()
            .map(
                rule ->
                    new RuleSpec(
                        rule.rule(),
                        rule.parameters(),
                        rule.bins().map(ids -> ids.stream().filter(id -> !id.isBlank()).toList())))
            .toList();
    Stream.concat(
            Stream.of("stand-in"),
            rules.stream().flatMap(rule -> rule.bins().orElse(List.of()).stream()))
        .forEach(id -> bins.putIfAbsent(id, Bin.builder(id, Vector.of(1, 1, 1)).build()));
    InstanceJson.write(
        new Instance(
            draft.name(),
            draft.units(),
            draft.objective(),
            List.copyOf(bins.values()),
            draft.items().values(),
            rules),
        folder.resolve(SOUND));
    write(draft.bins(), folder);
    write(draft.items(), folder);
  }

  public static InstanceDraft read(Path folder) throws IOException {
    InstanceDraft sound = InstanceDraft.of(InstanceJson.read(folder.resolve(SOUND)));
    return new InstanceDraft(
        sound.name(),
        sound.units(),
        sound.objective(),
        read(sound.bins(), folder),
        read(sound.items(), folder),
        sound.rules());
  }

  private static void write(Sheet<?> sheet, Path folder) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    lines.add(sheet.columns().stream().map(Column::label).toList());
    sheet.rows().forEach(row -> lines.add(sheet.columns().stream().map(row::text).toList()));
    AtomicFiles.write(file(sheet, folder), Tabular.text(lines));
  }

  /** Lays the cells over the sound rows, whose attributes so keep their types. */
  private static <T> Sheet<T> read(Sheet<T> sound, Path folder) throws IOException {
    List<List<String>> lines = Tabular.rows(Files.readString(file(sound, folder)));
    Sheet<T> sheet = Sheet.of(sound.schema(), List.of());
    for (String name : lines.get(0).subList(sheet.columns().size(), lines.get(0).size())) {
      sheet = sheet.withAttribute(name);
    }
    Map<String, Row<T>> byId = sound.rows().stream().collect(Collectors.toMap(Row::id, row -> row));
    Row<T> blank = sheet.blankRow();
    List<Row<T>> rows = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      Map<Column, String> cells = new LinkedHashMap<>();
      for (int index = 0; index < line.size(); index++) {
        cells.put(sheet.columns().get(index), line.get(index));
      }
      rows.add(byId.getOrDefault(line.get(0), blank).with(cells).copy());
    }
    return sheet.withRows(rows);
  }

  private static Path file(Sheet<?> sheet, Path folder) {
    return folder.resolve(sheet.schema().noun() + "s.tsv");
  }
}
