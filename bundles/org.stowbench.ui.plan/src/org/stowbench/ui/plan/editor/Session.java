package org.stowbench.ui.plan.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.verify.Verdict;
import org.stowbench.render.Colouring;
import org.stowbench.render.Theme;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.plan.model.Change;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.plan.model.Selection;
import org.stowbench.ui.plan.picture.Exhibit;
import org.stowbench.ui.plan.picture.Screen;

/**
 * What one plan editor shows, which all its parts and the views share. The overview, the exhibit
 * and the selection are prepared off the UI thread and change together, so they always agree.
 */
public final class Session {
  private final Latest preparing;
  private final List<Runnable> listeners = new ArrayList<>();
  private Runnable published = () -> {};

  /** So that Undo and Redo bring back the selection too. */
  private final Map<Verdict, Selection> remembered = new WeakHashMap<>();

  private Optional<Revision> wanted = Optional.empty();
  private Selection wantedSelection = Selection.ofBin(0);
  private Colouring colouring = Colouring.ITEM;
  private Optional<Overview> overview = Optional.empty();
  private Optional<Exhibit> exhibit = Optional.empty();
  private Selection selection = Selection.ofBin(0);
  private BitSet selected = new BitSet();
  private Look look = Look.WHOLE;
  private boolean ready = true;
  private boolean overtaken;
  private boolean solving;
  private String notice = "";

  private record Prepared(Overview overview, Optional<Exhibit> exhibit) {}

  Session(Control owner) {
    preparing = new Latest(owner);
    org.stowbench.ui.Theme.onChange(owner, this::prepare);
  }

  /** The listener hears of every change, so it should do little when its own part is unchanged. */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** This listener hears only when the plan, the bin or the selection on show has changed. */
  void onPublish(Runnable listener) {
    published = listener;
  }

  public Optional<Overview> overview() {
    return overview;
  }

  /** How many bins the plan on show has. */
  int bins() {
    return overview.map(shown -> shown.fills().size()).orElse(0);
  }

  /** The bin on show; absent if the plan has none. */
  public Optional<Exhibit> exhibit() {
    return exhibit;
  }

  public Selection selection() {
    return selection;
  }

  /** The selected boxes' places in the exhibit. Do not change it. */
  public BitSet selected() {
    return selected;
  }

  /** The selection that will be on show once the session {@link #isReady is ready}. */
  Selection nextSelection() {
    return wantedSelection;
  }

  /** Whether what is on show is the newest state. */
  boolean isReady() {
    return ready;
  }

  Look look() {
    return look;
  }

  Colouring colouring() {
    return colouring;
  }

  boolean isSolving() {
    return solving;
  }

  /** Why the last thing that the user tried was not done; empty if it was. */
  String notice() {
    return notice;
  }

  /** Shows a resolved plan, or nothing. */
  void show(Optional<Revision> revision) {
    if (revision.equals(wanted)) {
      return;
    }
    wanted.ifPresent(old -> remembered.putIfAbsent(old.verdict(), wantedSelection));
    if (!revision.map(Revision::verdict).equals(wanted.map(Revision::verdict))) {
      revision.ifPresent(
          next -> wantedSelection = remembered.getOrDefault(next.verdict(), wantedSelection));
    }
    wanted = revision;
    notice = "";
    prepare();
  }

  /** Says what to select when the change, or the state before it, comes to be shown. */
  void expect(Revision before, Selection then, Change change) {
    remembered.put(before.verdict(), then);
    remembered.put(change.revision().verdict(), change.selection());
    if (change.revision().verdict() != before.verdict()) {
      // The loading order may have changed, and with it the meaning of a step.
      look = look.withSteps(Look.ALL_STEPS);
    }
  }

  public void select(Selection changed) {
    if (changed.bin() != wantedSelection.bin()) {
      look = look.withSteps(Look.ALL_STEPS);
    }
    wantedSelection = changed;
    notice = "";
    if (ready && changed.bin() == selection.bin()) {
      publish(changed);
    } else {
      prepare();
    }
  }

  /** Selects these places of the exhibit's loading order. */
  void select(IntStream places) {
    exhibit.ifPresent(
        shown ->
            select(Selection.of(shown.revision().plan(), shown.bin(), places.boxed().toList())));
  }

  /** Selects, and takes away the step and the cut that might hide the selection. */
  public void reveal(Selection changed) {
    look = look.whole();
    select(changed);
  }

  void setLook(Look changed) {
    look = changed;
    fire();
  }

  void setColouring(Colouring changed) {
    colouring = changed;
    prepare();
  }

  void setSolving(boolean changed) {
    solving = changed;
    fire();
  }

  void setNotice(String changed) {
    notice = changed;
    fire();
  }

  /**
   * One at a time, and each result is shown, so that a stream of changes cannot starve the picture.
   */
  private void prepare() {
    if (!ready) {
      overtaken = true;
      return;
    }
    Optional<Revision> revision = wanted;
    Selection asked = wantedSelection;
    Colouring colours = colouring;
    Theme theme = Screen.theme();
    Optional<Overview> known = overview;
    ready = false;
    preparing.run(
        () -> revision.map(next -> prepared(next, known, asked.bin(), colours, theme)),
        prepared -> arrived(prepared, asked),
        fault -> {
          notice = Dialogs.message(fault);
          arrived(Optional.empty(), asked);
        });
  }

  private void arrived(Optional<Prepared> prepared, Selection asked) {
    overview = prepared.map(Prepared::overview);
    exhibit = prepared.flatMap(Prepared::exhibit);
    ready = true;
    if (overtaken) {
      overtaken = false;
      prepare();
    }
    publish(asked);
  }

  private static Prepared prepared(
      Revision revision, Optional<Overview> known, int bin, Colouring colouring, Theme theme) {
    int last = revision.plan().bins().size() - 1;
    return new Prepared(
        known
            .filter(old -> old.verdict() == revision.verdict())
            .orElseGet(() -> Overview.of(revision.verdict())),
        last < 0
            ? Optional.empty()
            : Optional.of(new Exhibit(revision, Math.min(bin, last), colouring, theme)));
  }

  private void publish(Selection asked) {
    BitSet places = new BitSet();
    selection = Selection.ofBin(0);
    exhibit.ifPresent(
        shown -> {
          selection = asked.within(shown.revision().plan());
          selection.places(shown.revision().plan()).forEach(places::set);
        });
    if (ready) {
      wantedSelection = selection;
    }
    selected = places;
    fire();
    published.run();
  }

  private void fire() {
    listeners.forEach(Runnable::run);
  }
}
