package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.formats.BinType;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;

/** A planner's list of items, as CSV, XLSX or pasted cells. It can be read again and again. */
public final class ItemList {
  /** What a column of an item list can be. */
  public static final List<Field> FIELDS =
      Vocabulary.ITEMS.fields().stream().filter(field -> field != Field.DEPTH).toList();

  private static final int PREVIEW_ROWS = 200;
  private static final List<Field> PASTED_ORDER =
      List.of(Field.ID, Field.LENGTH, Field.WIDTH, Field.HEIGHT, Field.QUANTITY, Field.WEIGHT);

  private final String name;
  private final Book book;

  /**
   * How a list is understood, even if it cannot be read that way.
   *
   * @param sheet the one shown; empty for a text file
   * @param rows the first rows under the header, each with a text for every column
   * @param rowNumbers theirs, as a spreadsheet shows them
   * @param rowCount of all rows under the header
   */
  public record Preview(
      String sheet,
      List<Column> columns,
      List<List<String>> rows,
      List<Integer> rowNumbers,
      int rowCount) {}

  private ItemList(String name, Book book) {
    this.name = name;
    this.book = book;
  }

  /**
   * Loads the cells.
   *
   * @throws InputException if the file is damaged or beyond the limits
   */
  public static ItemList of(Input input) {
    return new ItemList(input.stem(), Book.read(input));
  }

  /**
   * The items in cells from the clipboard, in an instance's units. Without a header the columns are
   * id, length, width, height, quantity and weight; three numbers alone are a size.
   *
   * @throws InputException that lists every faulty cell
   */
  public static List<Item> pasted(String cells, Units units) {
    ItemList list = of(Input.ofText("The pasted text", cells));
    Layout layout = list.layouts(ListOptions.NONE).get(0);
    ListOptions options = ListOptions.NONE;
    if (layout.header().isEmpty()) {
      List<Field> order = new ArrayList<>(PASTED_ORDER);
      layout
          .column(Field.SIZE)
          .ifPresent(size -> order.removeAll(List.of(Field.WIDTH, Field.HEIGHT)));
      if (layout
          .column(Field.SIZE)
          .map(size -> size.index() == 0)
          .orElse(layout.columns().size() == 3)) {
        order.remove(Field.ID);
      }
      for (int index = 0; index < Math.min(order.size(), layout.columns().size()); index++) {
        Field field =
            order.get(index) == Field.LENGTH && layout.has(Field.SIZE)
                ? Field.SIZE
                : order.get(index);
        options = options.withColumn(index, field, Optional.empty());
      }
    }
    Records records = new Records(list.layouts(options).get(0), Optional.empty());
    Scale lengths = new Scale(records, true, Optional.empty());
    Scale weights = new Scale(records, false, Optional.empty());
    lengths.aimAt(units.length());
    weights.aimAt(units.weight());
    return new ItemRows(records, lengths, weights).read();
  }

  /** The names of a workbook's sheets; none for a text file. */
  public List<String> sheets() {
    return book.sheets();
  }

  /** The table as the options would have it read. Only an empty file or a bad option fails. */
  public Preview preview(ListOptions options) {
    Layout layout = layouts(options).get(0);
    List<Table.Row> rows = layout.rows().stream().limit(PREVIEW_ROWS).toList();
    return new Preview(
        layout.table().sheet(),
        layout.columns(),
        rows.stream()
            .map(
                row ->
                    layout.columns().stream()
                        .map(column -> row.cell(column.index()).text())
                        .toList())
            .toList(),
        rows.stream().map(Table.Row::number).toList(),
        layout.rows().size());
  }

  private List<Layout> layouts(ListOptions options) {
    Book chosen = options.sheet().isEmpty() ? book : new Book(List.of(book.sheet(options.sheet())));
    List<Layout> layouts =
        chosen.layouts(Vocabulary.ITEMS, ColumnMap.parse(options.map(), Vocabulary.ITEMS));
    List<Layout> ofItems =
        layouts.stream().filter(layout -> !CartonSheet.isNamedSo(layout.table())).toList();
    return ofItems.isEmpty() ? layouts : ofItems;
  }

  /**
   * The instance that packs the list into the bins, under the rules that a planner expects.
   *
   * @throws InputException that lists every faulty row, or says what is ambiguous
   */
  public Reading read(ListOptions options, List<BinType> bins) {
    List<Layout> layouts = layouts(options);
    Layout layout = layouts.get(0);
    String file = layout.table().name();
    if (layouts.size() > 1) {
      throw new InputException(
          layout.table().file()
              + " has item lists on several sheets: "
              + layouts.stream()
                  .map(each -> "\"" + each.table().sheet() + "\"")
                  .collect(Collectors.joining(", "))
              + ". Choose one with --sheet.");
    }
    Records records = new Records(layout, options.mark());
    Scale lengths = new Scale(records, true, options.unit(true));
    Scale weights = new Scale(records, false, options.unit(false));
    List<Unit> binLengths =
        bins.stream().flatMap(bin -> Unit.find(bin.units().length()).stream()).toList();
    List<Unit> binWeights =
        bins.stream().flatMap(bin -> Unit.find(bin.units().weight()).stream()).toList();
    lengths.aimAtBins(binLengths);
    weights.aimAtBins(binWeights);
    ItemRows rows = new ItemRows(records, lengths, weights);
    List<Item> items = rows.read();
    if (bins.isEmpty()) {
      throw new InputException(
          file
              + " is an item list, so it needs a bin. Add one, such as --bin euro-pallet or --bin 120x80x148cm.");
    }
    if (binLengths.isEmpty() && lengths.isMixed()) {
      throw new InputException(
          file
              + " uses several units, so the bin needs its own. Give it as in --bin 120x80x148cm.");
    }
    if (binWeights.isEmpty()
        && weights.isMixed()
        && bins.stream().anyMatch(bin -> bin.bin().maxWeight().isPresent())) {
      throw new InputException(
          file
              + " uses several units, so the bin's payload needs its own. Give it as in maxWeight=750kg.");
    }
    Units units = new Units(lengths.unit(), weights.unit());
    Instance instance =
        new Instance(
            name,
            units,
            Objective.MIN_COST,
            bins.stream().map(bin -> bin.in(units)).toList(),
            items,
            rules(layout));
    if (binLengths.isEmpty()) {
      Plausibility.checkBins(file, instance);
    } else if (lengths.isAssumed()) {
      Plausibility.checkSizes(file, instance);
    }
    if (!binWeights.isEmpty() && weights.isAssumed()) {
      Plausibility.checkWeights(file, instance);
    }
    List<String> notes = new ArrayList<>();
    // First, since a quantity that was not recognised leaves most of an order behind.
    if (!layout.has(Field.QUANTITY)) {
      notes.add("No column gives a quantity, so each row is one item.");
    }
    notes.addAll(layout.table().notes());
    notes.addAll(columnNotes(layout));
    Stream.of(lengths, weights).forEach(scale -> scale.note().ifPresent(notes::add));
    notes.addAll(records.remarks().notes());
    notes.addAll(itemNotes(layout, items, rows.renamed()));
    return new Reading(List.of(instance), notes);
  }

  private static List<RuleSpec> rules(Layout layout) {
    List<RuleSpec> rules = new ArrayList<>();
    rules.add(
        RuleSpec.of("support")
            .with("minArea", Value.of(new BigDecimal("0.75")))
            .with("centre", Value.of(true)));
    if (Stream.of(Field.MAX_LOAD, Field.FRAGILE, Field.STACKABLE).anyMatch(layout::has)) {
      rules.add(RuleSpec.of("load-bearing"));
    }
    if (layout.has(Field.ORDER) || layout.has(Field.GROUP)) {
      rules.add(RuleSpec.of("separation"));
    }
    if (layout.has(Field.STOP)) {
      rules.add(RuleSpec.of("unload-order"));
    }
    return rules;
  }

  private static List<String> columnNotes(Layout layout) {
    StringJoiner read =
        new StringJoiner(
            ", ",
            layout.table().sheet().isEmpty()
                ? "Columns: "
                : "Columns of the sheet \"" + layout.table().sheet() + "\": ",
            ".");
    StringJoiner attributes = new StringJoiner(", ", "Kept as attributes: ", ".").setEmptyValue("");
    StringJoiner ignored = new StringJoiner(", ", "Ignored: ", ".").setEmptyValue("");
    for (Column column : layout.columns()) {
      String shown =
          column.header().isEmpty() ? "column " + column.letter() : "\"" + column.header() + "\"";
      if (column.field() == Field.ATTRIBUTE) {
        attributes.add(shown);
      } else if (column.field() != Field.IGNORE) {
        read.add(column.field().id() + " = " + shown);
      } else if (layout.rows().stream().anyMatch(row -> !row.cell(column.index()).isEmpty())) {
        ignored.add(shown);
      }
    }
    return Stream.of(read, attributes, ignored)
        .map(StringJoiner::toString)
        .filter(note -> !note.isEmpty())
        .toList();
  }

  private static List<String> itemNotes(Layout layout, List<Item> items, int renamed) {
    List<String> notes = new ArrayList<>();
    if (renamed > 0) {
      notes.add(
          "Rows that share an id but differ are told apart by a number, as in \"(2)\": "
              + renamed
              + " of them.");
    }
    if (items.stream().anyMatch(item -> item.maxLoad().isPresent())
        && items.stream().anyMatch(item -> item.weight().signum() == 0)) {
      notes.add(
          "Warning: items without a weight may be put on fragile ones. Give every item its weight.");
    }
    long orders = items.stream().flatMap(item -> item.group().stream()).distinct().count();
    if (layout.has(Field.ORDER) && orders > 1) {
      notes.add("Each of the " + orders + " orders is packed apart.");
    }
    return notes;
  }
}
