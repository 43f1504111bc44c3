package org.stowbench.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.BinType;
import org.stowbench.formats.Input;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Reading;
import org.stowbench.formats.Samples;

class ItemListTest {
  private static final InputOptions PALLET = InputOptions.NONE.withBin("euro-pallet");
  private static final Item TEA =
      Item.builder(
              "Thé",
              new Vector(new BigDecimal("40.5"), BigDecimal.valueOf(30), BigDecimal.valueOf(20)))
          .quantity(3)
          .weight(new BigDecimal("1.5"))
          .build();

  @TempDir Path folder;

  /** Reads a list that is written with a slash and spaces for each line's end. */
  private Reading read(String text, InputOptions options) {
    return Samples.INPUTS.read(Samples.file(folder, text.replace(" / ", "\n")), options);
  }

  private Instance instance(String text, InputOptions options) {
    return read(text, options).instances().get(0);
  }

  private static InputOptions with(String name, String value) {
    return PALLET.withSetting(name, Value.of(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SKU,L,W,H,Qty,Weight / Thé,40.5,30,20,3,1.5",
        "Item name,L \"mm\",W,H,Order qty,W (kg) / Thé,405,300,200,3,1.5",
        "Artikel-Nr.;Länge (mm);Breite (mm);Höhe (mm);Stück;Gewicht (kg) / Thé;405;300;200;3;1,5",
        "Référence;L;l;H;Qté;Poids en g / Thé;40,5;30;20;3;1 500",
        "CÓDIGO\tLARGO\tANCHO\tALTO\tCANTIDAD\tPESO / Thé\t40,5\t30\t20\t3\t1,500",
        "Naam|Lengte [m]|Breedte [m]|Hoogte [m]|Aantal|Gewicht / Thé|0.405|0.3|0.2|3|1.5",
        "item,Dimensions (LxWxH),pcs,kg / Thé,405 x 300 x 200 mm,3,1.5",
        "name,Outer,No. of cartons,Total weight / Thé,40.5×30×20,3,4.5",
        "id,depth,width,height,quantity,unit weight / Thé,405 mm,0.3 m,20cm,3 pcs,1500 g",
        "itemId,lengthMm,widthMm,heightMm,quantity,weight_g / Thé,405,300,200,3,1500",
        "sep=; / id;l;w;h;qty;weight / ;mm;mm;mm;;g / Thé;405;300;200;3;1500",
        "All sizes in mm /  / id,l,w,h,qty,weight / Thé,405,300,200,1,1.5 / ,,,,, / Thé,405,300,200,2,1.5 / Total,810,600,400,3,3",
        "id,l,w,h,unit,qty,weight / Thé,405,300,200,mm,3,\"1,5\" / none,1,1,1,mm,0,1 / ,,,,,3,1.5 /  / Printed on Monday"
      })
  void theSameItemHoweverItIsWritten(String text) {
    assertThat(instance(text, PALLET).items()).containsExactly(TEA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Anzahl Kartons",
        "Menge in Kolli",
        "Qty (cases)",
        "Quantity of boxes",
        "Nombre de colis",
        "Cantidad de cajas",
        "Aantal dozen"
      })
  void aQuantityMaySayWhatItCounts(String header) {
    String text = "SKU,L,W,H," + header + ",Weight / Thé,40.5,30,20,3,1.5";
    assertThat(instance(text, PALLET).items()).containsExactly(TEA);
  }

  @Test
  void aMissingQuantityIsTheFirstNote() {
    assertThat(read("SKU,L,W,H,Wanted / tea,40,30,20,3", PALLET).notes().get(0))
        .startsWith("No column gives a quantity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void inAnyUsualEncoding(String encoding) {
    byte[] bytes =
        "Name;Länge;Breite;Höhe;Menge;Gewicht\r\nThé;40,5;30;20;3;1,5\r\n"
            .getBytes(Charset.forName(encoding));
    Reading reading = Samples.INPUTS.read(Samples.file(folder, bytes), PALLET);
    assertThat(reading.instances().get(0).items()).containsExactly(TEA);
    assertThat(reading.notes().toString().contains("as UTF-8 or give --encoding"))
        .isEqualTo(encoding.startsWith("windows"));
  }

  @ParameterizedTest
  @CsvSource({"Коробка, windows-1251", "Pudełko, windows-1250"})
  void anotherCodePageMustBeNamed(String name, String encoding) {
    Path file =
        Samples.file(
            folder, ("id,l,w,h\n" + name + ",40,30,20").getBytes(Charset.forName(encoding)));
    assertThatThrownBy(() -> Samples.INPUTS.read(file, PALLET))
        .hasMessageContainingAll("line 2", "--encoding");
    assertThat(
            Samples.INPUTS.open(file, PALLET.withEncoding(encoding)).instance().items().get(0).id())
        .isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id;l;w;h;weight / a;40;30;20;1,200|row 2, column E (weight): "1,200" may be 1200 or 1.2
      id,l,w,h,qty / a,40,30,20,1.000|"1.000" may be 1000 or 1
      id,l,w,h / a,400,300,200|Are they millimetres? Give --units mm
      id,l,w,h / a,0.4,0.3,0.2|Are they metres?
      id,l,w,h,weight / a,40,30,20,2500|Are they grams?
      id,l,w,h / a,40 cm,300 mm,20|column D (h): 20 has no unit
      id,l,w,h / a,40,5,30,20|row 2: it has 5 cells, but the header has 4
      id,l,w,h / a,40,30,20 / "b,40,30,20 / c,1,1,1|row 3: a cell that opens with a quote
      id,l,w,h / a,40,30,20 / b|row 3, column B (l): the length is missing
      id,Length (mm),Length (in),w,h / a,1,1,1,1|could both be the length. Say which it is with --map length=B
      id,l,w,tall / a,40,30,20|no column for height. It has: id, l, w, tall
      a,40,30,20|--map id=1,length=2
      id,l,w,h,qty / a,40,30,20,2000000000|row 2, column E (qty): the quantity comes to 2000000000
      id,l,w,h,order / a,40,30,20,|the order is missing
      """)
  void whatIsUnclearIsRefusedWithItsCause(String text, String message) {
    assertThatThrownBy(() -> read(text, PALLET))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleWhatIsUnclear() {
    assertThat(
            instance("id;l;w;h;qty;weight / Thé;40.500;30;20;3;1.500", with("decimal", "point"))
                .items())
        .containsExactly(TEA);
    assertThat(
            instance("id,l,w,h,qty,weight / Thé,405,300,200,3,1500", with("units", "mm,g")).items())
        .containsExactly(TEA);
    assertThat(
            instance(
                    "3,Thé,405,30,20,1.5",
                    with("map", "quantity=1,id=B,length=3:mm,width=D:cm,height=5:cm,6=weight"))
                .items())
        .containsExactly(TEA);
    assertThat(
            instance(
                    "Ware,Lang,Quer,Hoch,n,Last,Value / Thé,40.5,30,20,3,1.5,9",
                    with(
                        "map",
                        "id=ware,length=Lang,width=Quer,height=Hoch,quantity=n,weight=Last,ignore=Value"))
                .items())
        .containsExactly(TEA);
  }

  @Test
  void allBadCellsAreListedAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    "id,l,w,h,qty,weight,fragile / a,x,0,20,1,1, / b,40,30,20,1.5,1,maybe / ok,1,1,1,1,1, / c,4 kg,3,2,1,1, / d,4,3,2,1,-1,",
                    PALLET))
        .hasMessageContainingAll(
            "6 faults",
            "row 2, column B",
            "row 2, column C",
            "row 3, column E",
            "row 3, column G",
            "row 5, column B",
            "row 6, column F");
  }

  @Test
  void unitsAreConvertedExactly() {
    String imperial = "id,L (in),W (ft),H (in),Weight (lb) / a,10 1/4,1,3,2";
    Item metric = instance(imperial, PALLET).items().get(0);
    assertThat(metric.size().sizeText() + ", " + metric.weight())
        .isEqualTo("26.035 x 30.48 x 7.62, 0.90718474");
    assertThat(
            instance(imperial, InputOptions.NONE.withBin("us-pallet"))
                .items()
                .get(0)
                .size()
                .sizeText())
        .isEqualTo("10.25 x 12 x 3");
    Instance turnedRound =
        instance("id,L (cm),W,H / a,10,10,10", InputOptions.NONE.withBin("us-pallet"));
    assertThat(turnedRound.bins().get(0).size().sizeText()).isEqualTo("121.92 x 101.6 x 167.64");
  }

  @Test
  void aListNeedsABinInAClearUnit() {
    String list = "id,L (mm),W (mm),H (mm) / a,400,300,200";
    assertThatThrownBy(() -> read(list, InputOptions.NONE)).hasMessageContaining("needs a bin");
    assertThatThrownBy(() -> read(list, InputOptions.NONE.withBin("120x80x148")))
        .hasMessageContaining("--bin 120x80x148cm");
    assertThat(instance(list, InputOptions.NONE.withBin("1200x800x1480")).units().length())
        .isEqualTo("mm");
  }

  @Test
  void ruleColumnsBringTheirRules() {
    Instance instance =
        instance(
            "Order,id,l,w,h,This side up?,Stackable (Y/N),Stop,Lot,Price / A,a,9,9,9,x,no,2,007,1.5 / B,a,9,9,9,,ja,1,, / B,a,8,8,8,,,,,",
            PALLET);
    assertThat(instance.rules())
        .map(RuleSpec::toString)
        .containsExactly(
            "support (minArea 0.75, centre true)", "load-bearing", "separation", "unload-order");
    assertThat(instance.items()).extracting(Item::id).containsExactly("A/a", "B/a", "B/a (2)");
    assertThat(instance.items().get(0))
        .isEqualTo(
            Item.builder("A/a", Vector.of(9, 9, 9))
                .rotation(Rotation.UPRIGHT)
                .maxLoad(BigDecimal.ZERO)
                .group("A")
                .stop(2)
                .attribute("Lot", Value.of("007"))
                .attribute("Price", Value.of(new BigDecimal("1.5")))
                .build());
  }

  @Test
  void ordersCanBeInstancesOfTheirOwn() {
    InputOptions options =
        InputOptions.NONE
            .withBin(Samples.project("examples/cartons.csv").toString())
            .withSetting("split", Value.of(true));
    List<Instance> orders =
        Samples.INPUTS.read(Samples.project("examples/web-orders.csv"), options).instances();
    assertThat(orders)
        .extracting(Instance::name, Instance::copies)
        .startsWith(tuple("1001", 5L), tuple("1002", 2L));
    assertThat(orders.get(0).bins().get(0))
        .isEqualTo(
            Bin.builder("S", Vector.of(230, 160, 100))
                .maxWeight(BigDecimal.valueOf(5))
                .cost(new BigDecimal("0.45"))
                .build());
  }

  @Test
  void aCartonsInnerSizeAndNetPayloadCount() {
    String sheet =
        "Box,Outer length,Outer width,Outer height,Inner length,Inner width,Inner height,Max gross,Tare\nA,9,9,9,8,7,6,10,1";
    Bin bin = CartonSheet.read(Input.ofText("cartons", sheet), "").get(0).bin();
    assertThat(bin.size()).isEqualTo(Vector.of(8, 7, 6));
    assertThat(bin.maxWeight()).contains(BigDecimal.valueOf(9));
  }

  @Test
  void nothingIsPassedOverInSilence() {
    assertThat(read("Order 7 / id,l,w,h,qty / a,9,9,9, / b,9,9,9,0 / Total,,,,1", PALLET).notes())
        .contains(
            "Passed over as a title: row 1.",
            "No quantity, so 1 is taken: row 3.",
            "Left out, since the quantity is 0: row 4.",
            "Passed over as totals: row 5.",
            "Sizes have no unit, so they are taken as cm, like the bin's. If they are not, give --units.");
  }

  @Test
  void aPreviewShowsAListThatCannotBeReadYet() {
    ItemList list = ItemList.of(Input.ofText("list", "SKU,L (mm),W,Tall\na,400,300,200"));
    assertThat(list.preview(ListOptions.NONE).columns())
        .extracting(Column::field)
        .containsExactly(Field.ID, Field.LENGTH, Field.WIDTH, Field.ATTRIBUTE);
    assertThat(list.preview(ListOptions.NONE).rows())
        .containsExactly(List.of("a", "400", "300", "200"));
    ListOptions mended =
        ListOptions.NONE
            .withColumn(2, Field.HEIGHT, Optional.empty())
            .withColumn(3, Field.HEIGHT, Optional.of(Unit.MM));
    assertThat(
            list.read(mended, BinType.presets().subList(0, 1))
                .instances()
                .get(0)
                .items()
                .get(0)
                .size())
        .isEqualTo(Vector.of(40, 30, 20));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thé\t40,5\t30\t20\t3\t1,5",
        "Thé\t405x300x200 mm\t3\t1.5\n",
        "Qty\tName\tL (m)\tW\tH\tWeight (g)\n3\tThé\t0.405\t0.3\t0.2\t1500"
      })
  void pastedCellsNeedNoHeader(String cells) {
    assertThat(ItemList.pasted(cells, new Units("cm", "kg"))).containsExactly(TEA);
  }

  @Test
  void aHundredThousandRowsAreAccepted() {
    String rows =
        IntStream.range(0, 100_000)
            .mapToObj(row -> "a" + row + ",40,30,20,10")
            .collect(Collectors.joining("\n"));
    assertThat(instance("id,l,w,h,qty\n" + rows, PALLET).copies()).isEqualTo(1_000_000);
  }
}
