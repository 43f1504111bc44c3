package org.stowbench.core.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.rule.RuleType;
import org.xml.sax.SAXException;

class DeclarationsTest {
  private static Catalog catalog(String elements, Declaration.Factory factory)
      throws IOException, SAXException {
    String xml =
        "<plugin><extension point='org.stowbench.core.rules'>" + elements + "</extension></plugin>";
    List<Declaration> declarations =
        PluginXml.read(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), "com.example", factory);
    return new DeclaredCatalog(point -> declarations);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type='decimel'                                          | gap: type is "decimel". Did you mean "decimal"?
          type='decimal' min='low'                                | gap: min is "low". Give a number.
          type='decimals' size='two'                              | gap: size is "two". Give a whole number.
          type='text' required='yes'                              | gap: required is "yes". Give true or false.
          type='choice'                                           | gap: the attribute choices is missing.
          type='integer' max='3' default='4'                      | the default of the parameter gap: gap is "4".
          type='text'/><parameter name='gap' type='text'          | gap: it is declared twice.
          """)
  void faultyParameterIsExplainedAndLeavesOutOnlyItsExtension(String attributes, String message)
      throws IOException, SAXException {
    Catalog catalog =
        catalog(
            "<rule id='bad' class='A'><parameter name='gap' "
                + attributes
                + "/></rule><rule id='good' class='B'/>",
            name -> name);
    assertThat(catalog.all(RuleType.POINT)).extracting(Extension::id).containsExactly("good");
    assertThat(catalog.faults(RuleType.POINT))
        .singleElement()
        .asString()
        .contains("The rule bad of com.example", message);
  }

  @Test
  void whatAConstructorThrowsIsNamedAndNotItsWrapper() throws IOException, SAXException {
    Catalog catalog =
        catalog(
            "<rule id='sulky' class='A'/>",
            name -> {
              throw new ReflectiveOperationException(null, new IllegalStateException("no licence"));
            });
    assertThatThrownBy(() -> catalog.get(RuleType.POINT, "sulky").create())
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("The rule sulky of com.example cannot be loaded", "no licence");
  }

  @Test
  void extensionMadeInCodeHidesADeclaredOne() throws IOException, SAXException {
    RuleType lax = (settings, bin) -> load -> List.of();
    Catalog catalog =
        catalog("<rule id='b' class='B'/><rule id='a' class='A'/>", name -> name)
            .with(RuleType.POINT, Extension.of("b", lax));
    assertThat(catalog.all(RuleType.POINT)).extracting(Extension::id).containsExactly("a", "b");
    assertThat(catalog.get(RuleType.POINT, "b").create()).isSameAs(lax);
  }
}
