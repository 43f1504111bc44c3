package org.stowbench.ui.instance.wizards;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.formats.BinType;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.SimpleHandler;

/** The handlers of New Instance, Import and Generate. */
public final class Handlers {
  private Handlers() {}

  /** An empty list for a pallet, under the rule that every real load needs. */
  public static final class New extends SimpleHandler {
    @Override
    protected void run() {
      BinType pallet = BinType.presets().get(0);
      RuleSpec support =
          RuleSpec.of("support")
              .with("minArea", Value.of(new BigDecimal("0.75")))
              .with("centre", Value.of(true));
      Editors.openUntitled(
          "untitled" + InstanceJson.ENDING,
          Optional.empty(),
          new Instance(
              "",
              pallet.units(),
              Objective.MIN_COST,
              List.of(pallet.bin()),
              List.of(),
              List.of(support)));
    }
  }

  public static final class Import extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      Optional.ofNullable(Objects.requireNonNull(event).getParameter("file"))
          .map(Path::of)
          .or(ImportPage::askForFile)
          .ifPresent(file -> Dialogs.wizard(new ImportWizard(file)));
      return null;
    }
  }

  public static final class Generate extends SimpleHandler {
    @Override
    protected void run() {
      Dialogs.wizard(new GenerateWizard());
    }
  }
}
