package org.stowbench.ui.plan.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Figures;
import org.stowbench.core.verify.Finding;
import org.stowbench.render.Balance;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Colouring;
import org.stowbench.render.Colours;
import org.stowbench.render.Cuboid;
import org.stowbench.render.Mark;
import org.stowbench.render.Point;
import org.stowbench.render.Scene;
import org.stowbench.render.Theme;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.plan.model.Selection;

/** One bin of a plan with all that is costly to work out, so that showing it costs nothing. */
public final class Exhibit {
  private final Revision revision;
  private final int bin;
  private final Load load;

  private final Colours colours;
  private final Scene scene;
  private final Cuboid bounds;
  private final BitSet atFault = new BitSet();
  private final BitSet locked = new BitSet();
  private final List<BigDecimal> carried;
  private final List<Figure> figures;
  private final List<Axle> axles;
  private final List<Mark> balance = new ArrayList<>();

  /** Prepares a bin of a resolved plan. It takes a while for a large load. */
  public Exhibit(Revision revision, int bin, Colouring colouring, Theme theme) {
    this.revision = revision;
    this.bin = bin;

    Problem problem = revision.problem();
    load = revision.load(bin);
    colours = colouring.apply(problem, load);
    revision.verdict().findings().stream()
        .filter(finding -> finding.bin().orElse(-1) == bin)
        .forEach(finding -> finding.placements().forEach(atFault::set));
    new Selection(bin, revision.locks().in(bin)).places(revision.plan()).forEach(locked::set);
    carried = load.boxes().stream().map(load::carried).toList();
    figures = Figures.of(problem, load);
    axles = Axle.of(problem, load);
    scene = Scene.of(problem, load).withTheme(theme).withStyles(this::style);
    Point size = scene.stage().size();
    bounds = axles.stream().map(axle -> axle.bounds(size)).reduce(scene.bounds(), Cuboid::union);
    balance.addAll(Balance.marks(problem, load, theme));
    axles.forEach(axle -> balance.addAll(axle.marks(size, theme)));
  }

  public Revision revision() {
    return revision;
  }

  /** The bin's place in the plan, from 0. */
  public int bin() {
    return bin;
  }

  public Load load() {
    return load;
  }

  public Colours colours() {
    return colours;
  }

  /** The whole load, with faults and locks, and with no marks. */
  public Scene scene() {
    return scene;
  }

  public Cuboid bounds() {
    return bounds;
  }

  public BoxStyle style(int box) {
    return BoxStyle.of(colours.of(box)).atFault(atFault.get(box)).locked(locked.get(box));
  }

  /** The places of the boxes at fault. */
  public IntStream faults() {
    return atFault.stream();
  }

  /** The weight on top of the box. */
  public BigDecimal carried(int box) {
    return carried.get(box);
  }

  public List<Figure> figures() {
    return figures;
  }

  public List<Axle> axles() {
    return axles;
  }

  /** The centre of mass, its allowed region and the axles. */
  public List<Mark> balance() {
    return Collections.unmodifiableList(balance);
  }

  /** Whether the load has a centre of mass, and a rule limits where it may lie. */
  public boolean hasAllowedRegion() {
    return load.weight().signum() > 0
        && !revision.problem().hints(load.bin(), Hint.MassLimit.class).isEmpty();
  }

  /** The first thing that is wrong with the box, if anything is. */
  public Optional<String> fault(int box) {
    return revision.verdict().findings().stream()
        .filter(finding -> finding.bin().orElse(-1) == bin && finding.placements().contains(box))
        .map(Finding::message)
        .findFirst();
  }
}
