package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.stowbench.ui.Theme;

@ExtendWith(WorkbenchExtension.class)
class WindowTest {
  @Test
  void theWindowOpensWithItsOwnMenus() {
    assertThat(Stream.of(Driver.window().getMenuBar().getItems()).map(MenuItem::getText))
        .containsSubsequence("&File", "&Edit", "&Solve", "&Window", "&Help");
    assertThat(Driver.find(Button.class, "solve.start").isEnabled()).isFalse();
    Driver.screenshot("empty");
  }

  @Test
  void theThemeSwitchesFromTheMenu() {
    Driver.command("org.stowbench.ui.dark");
    assertThat(Theme.isDark()).isTrue();
    Driver.screenshot("empty-dark");
  }

  @Test
  void aboutNamesTheVersion() {
    Driver.onDialog(
        "About",
        dialog -> {
          assertThat(Driver.texts(dialog)).containsPattern("Stowbench \\d+\\.\\d+");
          Driver.press(dialog, "OK");
        });
    Driver.command("org.stowbench.ui.about");
  }
}
