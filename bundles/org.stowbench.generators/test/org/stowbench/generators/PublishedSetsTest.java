package org.stowbench.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.InputException;
import org.stowbench.core.metrics.Heterogeneity;
import org.stowbench.core.metrics.InstanceMetrics;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Vector;

/** The digests are those of the published files' numbers, an instance to a line. */
class PublishedSetsTest {
  @Test
  void mpvIsThe320StandardInstances() throws Exception {
    List<Instance> all = new ArrayList<>();
    for (int kind = 1; kind <= 8; kind++) {
      for (int boxes = 50; boxes <= 200; boxes += 50) {
        all.addAll(Families.generate("mpv", "class=" + kind, "n=" + boxes));
      }
    }
    assertThat(digest(all, item -> numbers(item.size())))
        .isEqualTo("648db3a5c70954d1ce1a7bef978f4a3b22ec0e7a0e10262cd54e9122163760b9");
  }

  @Test
  void brIsThe1600PublishedInstances() throws Exception {
    List<Instance> all =
        IntStream.rangeClosed(0, 15)
            .boxed()
            .flatMap(kind -> Families.generate("br", "class=" + kind).stream())
            .toList();
    assertThat(digest(all, PublishedSetsTest::thpackLine))
        .isEqualTo("69f0723e31d876fbd6c696bebe95771f55d1df2a11d889ceb1dce1fbc5a41a0f");
  }

  @Test
  void classNineFillsThreeBinsExactly() {
    for (int boxes : new int[] {3, 15, 16, 100, 5000}) {
      for (Instance instance : Families.generate("mpv", "class=9", "n=" + boxes)) {
        assertThat(instance.items()).hasSize(boxes);
        assertThat(Families.volume(instance)).isEqualTo(3e6);
      }
    }
  }

  @Test
  void anotherSideKeepsTheBoxes() {
    Instance wide = Families.generate("mpv", "class=6", "side=215").get(0);
    assertThat(wide.bins().get(0).size()).isEqualTo(Vector.of(215, 215, 215));
    assertThat(wide.items()).isEqualTo(Families.generate("mpv", "class=6").get(0).items());
    assertThatThrownBy(() -> Families.generate("mpv", "side=99"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("side is 99");
  }

  @Test
  void brSetsFallIntoTheLiteraturesClasses() {
    Map<Integer, Heterogeneity.Kind> kinds =
        Map.of(
            0,
            Heterogeneity.Kind.HOMOGENEOUS,
            7,
            Heterogeneity.Kind.WEAKLY_HETEROGENEOUS,
            8,
            Heterogeneity.Kind.STRONGLY_HETEROGENEOUS);
    kinds.forEach(
        (set, kind) ->
            assertThat(
                    Families.generate("br", "class=" + set).stream()
                        .filter(one -> InstanceMetrics.of(one).heterogeneity().kind() == kind))
                .hasSizeGreaterThan(75));
  }

  private static String thpackLine(Item item) {
    Stream<String> sides =
        Stream.of(Side.values())
            .map(
                side ->
                    item.size().along(side.unturned())
                        + (item.rotation().verticalSides().contains(side) ? " 1" : " 0"));
    return item.id() + " " + sides.collect(Collectors.joining(" ")) + " " + item.quantity();
  }

  private static String numbers(Vector size) {
    return size.sizeText().replace(" x ", " ");
  }

  private static String digest(List<Instance> instances, Function<Item, String> line)
      throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Instance instance : instances) {
      String text =
          instance.items().stream()
              .map(line)
              .collect(Collectors.joining(" ", numbers(instance.bins().get(0).size()) + " ", "\n"));
      digest.update(text.getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
