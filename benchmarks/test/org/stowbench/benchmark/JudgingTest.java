package org.stowbench.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.benchmark.MadeUp.run;
import static org.stowbench.benchmark.MadeUp.sample;
import static org.stowbench.benchmark.MadeUp.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.study.results.Status;

class JudgingTest {
  @TempDir Path data;

  private static Line first(Findings findings) {
    return findings.lines().get(0);
  }

  private static List<List<String>> details(Findings findings) {
    return findings.details().get(0).lines();
  }

  private static Evidence againstPeerAt95(double firstFill, double secondFill) {
    List<Run> runs =
        whole(run("a").in("BR1").fill(firstFill), run("b").in("BR2").fill(secondFill)).runs();
    Peer.Answer answer = new Peer.Answer(95, 6);
    return new Evidence(runs, 2, Map.of("a", answer, "b", answer), Path.of(""));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(data.resolve(name).getParent());
    Files.writeString(data.resolve(name), text);
  }

  @Test
  void theLeadOverThePeerMustBeClearAndHoldInEveryClass() {
    assertThat(first(Containers.againstPeer(againstPeerAt95(95, 96))).reach().isMet())
        .contains(true);
    assertThat(first(Containers.againstPeer(againstPeerAt95(95.4, 95.5))).reach().isMet())
        .contains(false);

    Findings lopsided = Containers.againstPeer(againstPeerAt95(94.9, 97.1));
    assertThat(first(lopsided).measured()).isEqualTo("96.00% (+1.00), behind in BR1");
    assertThat(first(lopsided).reach().isMet()).contains(false);
    assertThat(details(lopsided).get(0)).containsExactly("BR1", "94.90", "95.00", "-0.10", "6.0");
  }

  @Test
  void withoutThePeerItsGoalsAreNotJudged() {
    Evidence alone = whole(run("a").fill(99));
    assertThat(first(Containers.againstPeer(alone)).reach().isMet()).isEmpty();
    assertThat(first(Containers.againstPatientPeer(alone)).aim().isMet()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"95.8,false,false", "95.9,true,false", "96.1,true,true"})
  void theBestKnownFillIsNearedAndThenPassed(double fill, boolean near, boolean above) {
    Line line = first(Containers.againstBest(whole(run("a").fill(fill).beside("best known", 96))));
    assertThat(line.reach().isMet()).contains(near);
    assertThat(line.aim().isMet()).contains(above);
  }

  @Test
  void twoThreadsAreSetAgainstOne() {
    Line line = first(Containers.threads(whole(run("a").fill(95), run("a").threads(2).fill(94))));
    assertThat(line.measured()).isEqualTo("94.00% (-1.00)");
    assertThat(line.reach().isMet()).contains(false);
  }

  @Test
  void martellosTotalsAreJudgedOnlyInFull() {
    MadeUp[] runs = {
      run("mpv_c1_n050_01").bins(13).beside("BRKGA", 13.5).beside("BRKGA/VND", 13.5),
      run("mpv_c1_n050_02").bins(14).beside("BRKGA", 13.5).beside("BRKGA/VND", 13.5)
    };
    Findings all = Totals.martello(whole(runs));
    assertThat(first(all).reach()).isEqualTo(Goal.of("27", true));
    assertThat(first(all).aim()).isEqualTo(Goal.of("below 27", false));
    assertThat(details(all).get(0)).startsWith("c1 n050", "27", "27", "27");
    assertThat(first(Totals.martello(sample(runs))).reach().isMet()).isEmpty();
  }

  @Test
  void fewerBinsAreBetterAndSoIsMoreProfit() {
    Findings bins =
        Totals.ivancic(
            whole(
                run("a").bins(9).beside("packingsolver", 10),
                run("b").bins(5).beside("packingsolver", 5)));
    assertThat(first(bins).aim().isMet()).contains(true);
    assertThat(details(bins)).containsExactly(List.of("a", "9", "10", "0"));
    assertThat(first(Totals.ep3d(whole(run("a").profit(9).beside("best known", 10)))).reach())
        .isEqualTo(Goal.of("equal", false));
  }

  @Test
  void palletsAreSummedAndCageRatiosAveraged() {
    List<Line> lines =
        Pallets.mixed(whole(run("a").bins(50).fill(78), run("b").bins(48).fill(84))).lines();
    assertThat(lines).extracting(Line::measured).containsExactly("98 pallets", "81.00%");
    assertThat(lines).allMatch(line -> line.reach().isMet().get() && !line.aim().isMet().get());
  }

  @Test
  void theSlowestFirstPlanOfASizeCounts() {
    List<Line> lines =
        Pallets.large(
                whole(
                    run("a").in("2000").fill(80).seconds(0.2),
                    run("b").in("2000").fill(72).seconds(1.2),
                    run("c").in("20000").fill(70).seconds(4)))
            .lines();
    assertThat(lines)
        .extracting(line -> line.reach().isMet().get())
        .containsExactly(true, false, false, true);
  }

  @Test
  void parcelsAreCountedByOrder() throws IOException {
    write("parcel-orders/expected.csv", "a,3,0,0,1,0,0\nb,1,0,0,1,0,0\nc,1,0,0,1,0,0\n");
    Function<String, MadeUp> four =
        variant ->
            run("items")
                .under(variant)
                .packs("box", "a")
                .packs("box", "a")
                .packs("box", "b")
                .packs("box", "c")
                .bound(3)
                .seconds(0.03);
    Findings findings =
        Parcels.judge(whole(data, four.apply("upright"), four.apply("turned freely")));
    assertThat(first(findings).measured())
        .isEqualTo("4 cartons, 10.0 ms an order, at least 2 of 3 proved optimal");
    assertThat(findings.lines())
        .extracting(line -> line.reach().isMet().get())
        .containsExactly(true, false);
    assertThat(details(findings)).containsExactly(List.of("a", "turned freely", "2", "1"));
  }

  @Test
  void khosValuesAreProvedInfeasibleOrOpen() throws IOException {
    write("kho/optima.csv", "instance,chen,model1\na,2,infeasible\nb,3,4..7\nc,5..7,5..7\n");
    Line line =
        first(
            KhoOptima.judge(
                whole(
                    data,
                    run("kho-a").in("chen").bins(2),
                    run("kho-a (2)").in("model1").ending(Status.PARTIAL),
                    run("kho-b").in("chen").bins(3).ending(Status.PARTIAL),
                    run("kho-b (2)").in("model1").bins(4),
                    run("kho-c").in("chen").bins(6),
                    run("kho-c (2)").in("model1").bins(6).ending(Status.OPTIMAL))));
    assertThat(line.measured()).isEqualTo("2 of 3; 2 of 3 open ones closed");
    assertThat(line.reach().isMet()).contains(false);
  }

  @Test
  void aFieldCaseNeedsItsCopiesAndTheRightBins() throws IOException {
    write(
        "field-cases/expected.json",
        """
        { "right": { "placedAtLeast": 1, "bins": 1, "binsOfType": { "small": 1 } },
          "wrong bin": { "placedAtLeast": 1, "bins": 1, "binsOfType": { "small": 1 } },
          "too few": { "placedAtLeast": 2, "bins": 1 } }
        """);
    Findings findings =
        FieldCases.judge(
            whole(
                data,
                run("right").packs("small", "a"),
                run("wrong bin").packs("large", "a"),
                run("too few").packs("small", "a")));
    assertThat(first(findings).measured()).isEqualTo("1 of 3");
    assertThat(details(findings))
        .extracting(cells -> cells.get(0))
        .containsExactly("wrong bin", "too few");
  }

  @Test
  void aPapersMethodIsComparedByCompletenessAndThenByTheObjective() {
    Line line =
        first(
            Papers.judge(
                whole(
                    run("level").bins(3).fill(50),
                    run("level").by("rival").bins(3).fill(50),
                    run("partial").bins(3).fill(50),
                    run("partial").by("rival").bins(2).fill(40).ending(Status.PARTIAL),
                    run("declined").bins(3),
                    run("declined").by("rival").ending(Status.DECLINED),
                    run("richer").profit(10).fill(60),
                    run("richer").by("rival").profit(11).fill(50))));
    assertThat(line.toBeat()).isEqualTo("class: rival (1 partial, 1 declined)");
    assertThat(line.measured()).isEqualTo("ahead on 2, level on 1, behind on 1");
    assertThat(line.reach().isMet()).contains(false);
  }
}
