package org.stowbench.ui.plan.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.PackedBin;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.plan.model.Revision;

/** Asks which bin, among the plan's and the new ones in stock. */
final class BinChooser {
  private static final int ROWS = 10;

  private BinChooser() {}

  private record Choice(String label, Adjustment.Target target) {
    @Override
    public String toString() {
      return label;
    }
  }

  /** {@code except} is the place of a bin to leave out, or -1. */
  static Optional<Adjustment.Target> ask(
      Shell shell, Session session, String question, int except) {
    List<Choice> choices =
        session.overview().map(overview -> choices(overview, except)).orElse(List.of());
    if (choices.isEmpty()) {
      session.setNotice("The instance has no other bin. Add one there, or raise a bin's count.");
      return Optional.empty();
    }
    ListDialog dialog =
        new ListDialog(shell) {
          @Override
          protected int getTableStyle() {
            return super.getTableStyle() | SWT.VIRTUAL;
          }
        };
    dialog.setTitle("Choose a Bin");
    dialog.setMessage(Dialogs.literal(question + ":"));
    dialog.setHelpAvailable(false);
    dialog.setHeightInChars(ROWS);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(choices);
    dialog.setInitialSelections(choices.get(0));
    return dialog.open() == Window.OK
        ? Stream.of(dialog.getResult()).map(choice -> ((Choice) choice).target()).findFirst()
        : Optional.empty();
  }

  /** The emptiest first, since they are the likeliest to have room. */
  private static List<Choice> choices(Overview overview, int except) {
    List<PackedBin> bins = overview.verdict().plan().bins();
    Stream<Choice> used =
        IntStream.range(0, bins.size())
            .filter(bin -> bin != except)
            .boxed()
            .sorted(Comparator.comparing(overview.fills()::get))
            .map(
                bin ->
                    new Choice(
                        "Bin %d: %s, %s full"
                            .formatted(
                                bin + 1,
                                bins.get(bin).bin(),
                                Decimals.percent(overview.fills().get(bin))),
                        new Adjustment.Target(bin, bins.get(bin).bin())));
    Stream<Choice> unused =
        Adjustment.newBins(Revision.of(overview.verdict())).stream()
            .map(target -> new Choice("A new bin: " + target.type(), target));
    // New bins must not be lost at the end of a long list.
    return (bins.size() < ROWS ? Stream.concat(used, unused) : Stream.concat(unused, used))
        .toList();
  }
}
