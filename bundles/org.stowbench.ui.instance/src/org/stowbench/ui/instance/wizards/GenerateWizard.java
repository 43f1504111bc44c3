package org.stowbench.ui.instance.wizards;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Value;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Memory;
import org.stowbench.ui.widgets.ExtensionChooser;

/** Makes instances of a published family, and lists them as its parameters are typed. */
final class GenerateWizard extends Wizard {
  private static final String LAST_FAMILY = "generator";

  private final Page page = new Page();

  GenerateWizard() {
    setWindowTitle("Generate");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.finish.getAsBoolean();
  }

  private static final class Page extends WizardPage {
    private BooleanSupplier finish = () -> false;

    Page() {
      super("generate", "Generate instances", null);
      setDescription("Choose a family. The same settings always give the same instances.");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 10).applyTo(body);
      ExtensionChooser<Generator> families =
          new ExtensionChooser<>(
              body,
              Installation.catalog().all(Generator.POINT),
              Memory.get(LAST_FAMILY).orElse("br"));
      GridDataFactory.fillDefaults().grab(true, true).hint(880, 320).applyTo(families);
      InstancePicker picker = new InstancePicker(body);
      Latest generating = new Latest(body);
      families.onChange(() -> generate(families, picker, generating));
      finish =
          () -> {
            families.chosen().ifPresent(family -> Memory.put(LAST_FAMILY, family.id()));
            return picker.finish(Optional.empty());
          };
      setControl(body);
      generate(families, picker, generating);
    }

    private void generate(
        ExtensionChooser<Generator> families, InstancePicker picker, Latest generating) {
      setPageComplete(false);
      setErrorMessage(null);
      generating.cancel();
      picker.show(List.of());
      if (families.fault().isPresent()) {
        return;
      }
      Extension<Generator> family = families.chosen().orElseThrow();
      Map<String, Value> values = families.values();
      generating.run(
          () -> instancesOf(family, values),
          instances -> {
            picker.show(instances);
            setPageComplete(!instances.isEmpty());
          },
          fault -> setErrorMessage(Dialogs.message(fault)));
    }

    private static List<Instance> instancesOf(
        Extension<Generator> family, Map<String, Value> values) {
      return Blame.on(
          "The generator " + family.id(),
          () -> List.copyOf(family.create().generate(family.settings(values))));
    }
  }
}
