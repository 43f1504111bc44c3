package org.stowbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.solve.Limits;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.ResultFolder;

class ExperimentTest {
  private static final String REST = "'solvers': [{'solver': 'antic'}], 'work': 1";

  @TempDir Path folder;
  private Workshop workshop;

  @BeforeEach
  void writeInstances() throws IOException {
    workshop = new Workshop(folder);
    workshop.instance("small/a10", 3);
    workshop.instance("small/a2", 2);
    workshop.instance("large/b1", 20);
  }

  private List<String> names(String source) {
    return workshop.experiment("'instances': [" + source + "], " + REST).design().cases().stream()
        .map(one -> one.group() + "/" + one.instance())
        .toList();
  }

  @Test
  void globsListFilesInNaturalOrderWithTheirFoldersAsClasses() {
    assertThat(names("{'files': '*/*.instance.json'}"))
        .containsExactly("large/b1", "small/a2", "small/a10");
    assertThat(names("{'files': 'small/**/*.json', 'classPattern': '^(.)'}"))
        .containsExactly("a/a2", "a/a10");
    assertThat(
            names(
                "{'files': 'large/*', 'class': 'x'}, {'files': 'large/b1.instance.json', 'class': '{file}'}"))
        .containsExactly("x/b1", "b1/b1 (2)");
  }

  @Test
  void globsSkipTheCopiesAmongResults() throws IOException {
    Experiment experiment =
        workshop.experiment("'instances': [{'files': '**/*.instance.json'}], " + REST);
    new ResultFolder(folder.resolve("out")).prepare(experiment.design(), experiment.instances());
    assertThat(names("{'files': '**/*.instance.json'}")).hasSize(3);
  }

  @Test
  void aSheetOfCartonsIsReadByItsMap() throws IOException {
    Files.writeString(folder.resolve("cartons.csv"), "small,11,12,13\n");
    String cartons = "'bins': ['cartons.csv'], 'binMap': 'id=1,length=2,width=3,height=4'";
    String fields =
        "'instances': [{'files': 'large/*', "
            + cartons
            + "}], 'variants': [{'name': 'as listed'},"
            + " {'name': 'turned', 'binMap': 'id=1,length=4,width=3,height=2'}], "
            + REST;

    assertThat(workshop.experiment(fields).instances().values())
        .extracting(instance -> instance.bins().get(0).size())
        .containsExactlyInAnyOrder(Vector.of(11, 12, 13), Vector.of(13, 12, 11));
    assertThat(StudyJson.parse(StudyJson.text(Workshop.study(fields))))
        .isEqualTo(Workshop.study(fields));
  }

  @Test
  void aGeneratorIsSweptAndIndexed() {
    assertThat(
            names(
                "{'generate': 'mpv', 'set': {'n': 10}, 'sweep': {'class': [1, 4]}, 'index': '2-3', 'class': 'class {class}'}"))
        .hasSize(4)
        .first()
        .asString()
        .startsWith("class 1/");
  }

  @Test
  void aGeneratedClassIsNamedWithoutTheNumberOfInstances() {
    assertThat(names("{'generate': 'mpv', 'set': {'n': 10, 'instances': 2}}"))
        .hasSize(2)
        .allMatch(name -> name.startsWith("mpv n=10/"));
  }

  @Test
  void theDataFolderIsNamedApart() {
    assertThat(
            workshop
                .experiment("'data': 'small', 'instances': [{'files': '{data}/*.json'}], " + REST)
                .design()
                .cases())
        .hasSize(2);
  }

  @Test
  void variantsShapeEveryInstanceInEitherNotation() {
    Experiment experiment =
        workshop.experiment(
            "'instances': [{'files': 'large/*'}], 'variants': [{}, "
                + "{'name': 'text', 'bins': ['10x10x20:maxWeight=7'], 'rules': ['balance-box:z=[0, 0.6]'], 'rotation': 'none'}, "
                + "{'name': 'json', 'bins': [{'length': 10, 'width': 10, 'height': 20, 'maxWeight': 7}], 'rules': [{'rule': 'balance-box', 'z': [0, 0.6]}], 'rotation': 'none'}], "
                + REST);
    List<Design.Case> cases = experiment.design().cases();
    assertThat(experiment.design().variants()).containsExactly("as given", "text", "json");
    assertThat(cases.get(1).fingerprint()).isEqualTo(cases.get(2).fingerprint());
    Instance shaped = experiment.instances().get(cases.get(1).fingerprint());
    assertThat(shaped.bins().get(0).size()).isEqualTo(Vector.of(10, 10, 20));
    assertThat(shaped.rules()).singleElement().asString().contains("balance-box", "0.6");
  }

  @Test
  void aSweepMakesOneSolverForEachValue() {
    Design design =
        workshop
            .experiment(
                "'instances': [{'files': 'large/*'}], 'seconds': 2, 'seeds': '1-3', 'solvers': "
                    + "[{'name': 'x', 'solver': 'antic', 'sweep': {'act': ['a', 'b']}, 'threads': 2}, {'solver': 'antic', 'set': {'act': 'c'}, 'seconds': 0.5}]")
            .design();
    assertThat(design.entrants())
        .extracting(Design.Entrant::name)
        .containsExactly("x act=a", "x act=b", "antic act=c");
    assertThat(design.entrants())
        .extracting(
            entrant ->
                entrant.limits().threads() + " " + entrant.limits().time().orElseThrow().toMillis())
        .containsExactly("2 2000", "2 2000", "1 500");
    assertThat(design.trials()).extracting(Design.Trial::key).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void aRunsKeyIsPartOfTheStoredFormat() {
    assertThat(new Job("sha256:00", "auto", Map.of("a", Value.of(1)), Limits.ofWork(5)).key())
        .isEqualTo("79e5e8d5c56f6dcaa9fa3871");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set,n,best\na,2,1.5\na,10,\nz,1,x\n",
        "\uFEFFSet;N;Best\r\na;2;\"1,5\"\r\n\r\n",
        "set\tn\tbest\na\t2\t1.50"
      })
  void referencesAreReadHoweverTheSheetWasSaved(String csv) throws IOException {
    Files.writeString(folder.resolve("best.csv"), csv);
    Design design =
        workshop
            .experiment(
                "'instances': [{'files': 'small/*'}], 'references': [{'file': 'best.csv', 'column': 'best', 'instance': '{set}{n}', 'scale': 2}], "
                    + REST)
            .design();
    assertThat(design.references().get(0).values()).isEqualTo(Map.of("a2", 3.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'secnds': 5 | Did you mean "seconds"?
      'seconds': 0 | seconds is 0. Give a number of seconds from
      'seconds': 1e999999999 | seconds
      'seconds': '5' | seconds is "5". Give a number.
      'threads': 0 | threads is 0. Give a whole number
      'seeds': [1, 1] | seeds has a number twice
      'seeds': [1.5] | seeds[0] is 1.5. Give a whole number.
      'seeds': '9-1' | rising ranges
      'seeds': [1], 'seeds': [2] | line 1, column
      'variants': {} | variants is {}. Give a list
      'variants': [{'rotation': 'uprigt'}] | variants[0]: rotation is "uprigt". Did you mean "upright"?
      'variants': [{'name': 'v', 'preset': 'kho-9'}] | a2 under the variant "v": no installed bundle provides the preset
      'variants': [{}, {}] | two variants are called "as given"
      'instances': [] | the study has no instances
      'instances': [{}] | Give either "files" or "generate".
      'instances': [{'files': 'none/*.json'}] | instances[0]: no file in
      'instances': [{'files': 'small/[a'}] | is no pattern of file names
      'instances': [{'files': '{data}/*'}] | Give --data FOLDER
      'instances': [{'files': 'small/*', 'index': 2}] | holds one instance
      'instances': [{'files': 'small/*', 'classPattern': '('}] | no regular expression
      'solvers': [{'solver': 'antik'}] | solvers[0]: no installed bundle provides the solver "antik". Did you mean "antic"?
      'solvers': [{'solver': 'antic', 'set': {'akt': 1}}] | there is no parameter "akt"
      'solvers': [{'solver': 'antic', 'sweep': {'act': []}}] | Give at least one value
      'solvers': [{'solver': 'antic'}, {'solver': 'antic'}] | two solvers are called "antic"
      'references': [{'file': 'r.csv', 'column': 'bist'}] | Did you mean "best"?
      'references': [{'file': 'r.csv', 'column': 'best'}] | line 2: best is "4..5"
      'references': [{'file': 'r.csv', 'column': 'best', 'instance': 'best'}] | for any instance of this study, such as "a2"
      """)
  void aFaultIsNamedWithItsPlaceAndItsRemedy(String fields, String message) throws IOException {
    Files.writeString(folder.resolve("r.csv"), "instance,best\na2,4..5\n");
    String whole =
        fields
            + ", 'work': 1"
            + (fields.startsWith("'instances") ? "" : ", 'instances': [{'files': 'small/*'}]")
            + (fields.startsWith("'solvers") ? "" : ", 'solvers': [{'solver': 'antic'}]");
    assertThatThrownBy(() -> workshop.experiment(whole))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
