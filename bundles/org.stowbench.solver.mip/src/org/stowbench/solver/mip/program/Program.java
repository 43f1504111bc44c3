package org.stowbench.solver.mip.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.stowbench.solver.mip.linear.Condition;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;
import org.stowbench.solver.mip.linear.Variable;

/** A model in whole numbers, with a cost to minimise and values to try first. */
public final class Program implements Model {
  /** Measured over the heap and the back end's own copies, which live outside it. */
  private static final long BYTES_PER_CONSTRAINT = 2_000;

  /** CP-SAT wants the sum of all variables' ranges to fit a long. */
  private static final int VARIABLE_BITS = 42;

  private static final int POLL_EVERY = 512;

  final List<Variable> variables = new ArrayList<>();
  final List<String> names = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<int[]> clauses = new ArrayList<>();
  final List<Product> products = new ArrayList<>();
  final Map<Integer, Long> hints = new TreeMap<>();
  final boolean tight;
  Whole cost = Whole.of(Linear.ZERO);

  private final BooleanSupplier over;
  private final Map<List<Object>, Flag> decided = new HashMap<>();
  private final long capacity = capacity();
  private long calls;

  record Product(Variable result, Variable one, Variable other) {}

  /**
   * An empty model, whose methods throw {@link Abandoned} once {@code over} says so.
   *
   * @param tight whether to use the variables' ranges to drop constraints and to size big-Ms
   */
  public Program(boolean tight, BooleanSupplier over) {
    this.tight = tight;
    this.over = over;
  }

  /** How many constraints this computer's memory takes. */
  public static long capacity() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_CONSTRAINT;
  }

  /** Gives up if the time or the memory is used up. */
  public void poll() {
    if (constraints() > capacity) {
      throw new Abandoned(true);
    }
    if (++calls % POLL_EVERY == 0 && over.getAsBoolean()) {
      throw new Abandoned(false);
    }
  }

  public long constraints() {
    return (long) rows.size() + clauses.size() + products.size();
  }

  /** For the summary. */
  public String size() {
    long binary = variables.stream().filter(one -> one.least() == 0 && one.most() == 1).count();
    return String.format(
        Locale.ROOT,
        "%,d variables (%,d binary), %,d constraints",
        variables.size(),
        binary,
        constraints());
  }

  public void minimise(Linear sum) {
    cost = Whole.of(sum).roundedDown();
  }

  private Variable variable(String name, long least, long most) {
    poll();
    Variable made = new Variable(variables.size(), least, most);
    variables.add(made);
    names.add(name);
    return made;
  }

  @Override
  public Flag flag(String name) {
    return new Flag(variable(name, 0, 1), false);
  }

  @Override
  public Linear number(String name, BigDecimal least, BigDecimal most, BigDecimal step) {
    long from = Divisors.ceiling(least, step).longValueExact();
    long to = Divisors.floor(most, step).longValueExact();
    if (from > to) {
      throw new IllegalArgumentException(
          name + " has no multiple of " + step + " from " + least + " to " + most);
    }
    return from == to
        ? Linear.of(step.multiply(BigDecimal.valueOf(from)))
        : Linear.of(variable(name, from, to), step);
  }

  /** The constant that the condition is, if the variables' ranges decide it. */
  private Optional<Flag> known(Condition condition) {
    poll();
    Linear sum = condition.sum();
    if (!tight && !sum.isConstant()) {
      return Optional.empty();
    }
    int least = sum.least().signum();
    int most = sum.most().signum();
    boolean always =
        switch (condition.relation()) {
          case AT_MOST -> most <= 0;
          case BELOW -> most < 0;
          case EQUAL -> least == 0 && most == 0;
        };
    boolean never =
        switch (condition.relation()) {
          case AT_MOST -> least > 0;
          case BELOW -> least >= 0;
          case EQUAL -> least > 0 || most < 0;
        };
    return always || never ? Optional.of(Flag.of(always)) : Optional.empty();
  }

  @Override
  public void require(Condition condition, Flag... when) {
    if (Stream.of(when).anyMatch(Flag::isNever)) {
      return;
    }
    Optional<Flag> known = known(condition);
    if (known.isPresent()) {
      requireAny(List.of(known.get()), when);
      return;
    }
    Whole whole = Whole.of(condition.sum());
    if (condition.relation() != Condition.Relation.EQUAL) {
      addRow(whole.roundedDown(), condition.relation(), when);
    } else if (!whole.isSafe()) {
      require(condition.sum().atMost(Linear.ZERO), when);
      require(condition.sum().atLeast(Linear.ZERO), when);
    } else if (whole.constant().remainder(whole.unit()).signum() == 0) {
      addRow(whole, condition.relation(), when);
    } else {
      requireAny(List.of(), when);
    }
  }

  private void addRow(Whole sum, Condition.Relation relation, Flag... when) {
    BigInteger limit =
        relation == Condition.Relation.BELOW
            ? Divisors.ceiling(sum.constant().negate(), sum.unit()).subtract(BigInteger.ONE)
            : Divisors.floor(sum.constant().negate(), sum.unit());
    BigInteger beyondReach = BigInteger.ONE.shiftLeft(Whole.SAFE_BITS + 1);
    rows.add(
        new Row(
            sum.indices(),
            sum.longFactors(),
            limit.min(beyondReach).max(beyondReach.negate()).longValueExact(),
            relation == Condition.Relation.EQUAL,
            Stream.of(when).filter(flag -> !flag.isAlways()).mapToInt(Row::literal).toArray()));
  }

  @Override
  public void requireAny(Collection<Flag> options, Flag... when) {
    poll();
    List<Flag> all = new ArrayList<>(options);
    for (Flag flag : when) {
      all.add(flag.not());
    }
    if (all.stream().noneMatch(Flag::isAlways)) {
      clauses.add(all.stream().filter(flag -> !flag.isNever()).mapToInt(Row::literal).toArray());
    }
  }

  @Override
  public Flag implying(String name, Condition... conditions) {
    List<Condition> open = new ArrayList<>();
    for (Condition condition : conditions) {
      Optional<Flag> known = known(condition);
      if (known.isEmpty()) {
        open.add(condition);
      } else if (known.get().isNever()) {
        return Flag.FALSE;
      }
    }
    Flag flag = open.isEmpty() ? Flag.TRUE : flag(name);
    open.forEach(condition -> require(condition, flag));
    return flag;
  }

  @Override
  public Flag whether(Condition condition) {
    Linear sum = condition.sum();
    return known(condition)
        .orElseGet(
            () ->
                switch (condition.relation()) {
                  case AT_MOST -> isAtMostZero(sum);
                  case BELOW -> isAtMostZero(sum.negate()).not();
                  case EQUAL -> all(isAtMostZero(sum), isAtMostZero(sum.negate()));
                });
  }

  private Flag isAtMostZero(Linear sum) {
    return decided.computeIfAbsent(
        List.of(Whole.of(sum)),
        unseen -> {
          Flag flag = flag("whether");
          require(sum.atMost(Linear.ZERO), flag);
          require(Linear.ZERO.below(sum), flag.not());
          return flag;
        });
  }

  @Override
  public Flag all(Flag... flags) {
    List<Flag> open = Stream.of(flags).filter(flag -> !flag.isAlways()).distinct().toList();
    if (open.stream().anyMatch(Flag::isNever)) {
      return Flag.FALSE;
    }
    if (open.size() <= 1) {
      return open.isEmpty() ? Flag.TRUE : open.get(0);
    }
    Flag all = flag("all");
    open.forEach(flag -> requireAny(List.of(flag), all));
    requireAny(List.of(all), flags);
    return all;
  }

  @Override
  public Linear choose(Flag flag, Linear ifSet, Linear otherwise) {
    if (flag.isAlways() || flag.isNever()) {
      return flag.isAlways() ? ifSet : otherwise;
    }
    if (ifSet.isConstant() && otherwise.isConstant()) {
      return flag.times(ifSet.constant().subtract(otherwise.constant())).plus(otherwise);
    }
    List<BigDecimal> parts = new ArrayList<>(List.of(ifSet.constant(), otherwise.constant()));
    ifSet.plus(otherwise).terms().forEach(term -> parts.add(term.factor()));
    BigDecimal step = Divisors.greatest(parts);
    BigDecimal least = ifSet.least().min(otherwise.least());
    BigDecimal most = ifSet.most().max(otherwise.most());
    if (excessBits(least, most, step) > 0 && !(isPlain(ifSet) && otherwise == Linear.ZERO)) {
      return gateEach(flag, ifSet).plus(gateEach(flag.not(), otherwise));
    }
    Linear chosen = number("choice", least, most, step);
    require(chosen.equalTo(ifSet), flag);
    require(chosen.equalTo(otherwise), flag.not());
    return chosen;
  }

  /** By how many binary digits a range is too wide for one variable. */
  private static int excessBits(BigDecimal least, BigDecimal most, BigDecimal step) {
    return Divisors.ceiling(least.abs().max(most.abs()), step).bitLength() - VARIABLE_BITS;
  }

  /** Whether the sum is a positive multiple of one variable. */
  private static boolean isPlain(Linear sum) {
    return sum.terms().size() == 1
        && sum.constant().signum() == 0
        && sum.terms().get(0).factor().signum() > 0;
  }

  private Linear gateEach(Flag flag, Linear sum) {
    return Linear.sum(
            sum.terms(),
            term ->
                choose(flag, Linear.of(term.variable(), BigDecimal.ONE), Linear.ZERO)
                    .times(term.factor()))
        .plus(flag.times(sum.constant()));
  }

  @Override
  public Linear product(Linear one, Linear other) {
    if (one.isConstant() || other.isConstant()) {
      return one.isConstant() ? other.times(one.constant()) : one.times(other.constant());
    }
    List<BigDecimal> ends =
        Stream.of(one.least(), one.most())
            .flatMap(end -> Stream.of(other.least(), other.most()).map(end::multiply))
            .sorted()
            .toList();
    BigDecimal step = step(one).multiply(step(other));
    int excess = excessBits(ends.get(0), ends.get(3), step);
    if (excess > 0) {
      // All that is kept of so long a product is its range, in two variables.
      BigDecimal stride = step.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(excess)));
      return number("product", ends.get(0).subtract(stride), ends.get(3), stride)
          .plus(number("product", BigDecimal.ZERO, stride, step));
    }
    Variable result =
        variable(
            "product",
            Divisors.floor(ends.get(0), step).longValueExact(),
            Divisors.ceiling(ends.get(3), step).longValueExact());
    products.add(new Product(result, factor(one), factor(other)));
    return Linear.of(result, step);
  }

  private static BigDecimal step(Linear sum) {
    return Divisors.greatest(
        Stream.concat(Stream.of(sum.constant()), sum.terms().stream().map(Linear.Term::factor))
            .toList());
  }

  /** A variable that counts the sum's steps. */
  private Variable factor(Linear sum) {
    BigDecimal step = step(sum);
    if (isPlain(sum)) {
      return sum.terms().get(0).variable();
    }
    Variable made =
        variable(
            "factor",
            Divisors.floor(sum.least(), step).longValueExact(),
            Divisors.floor(sum.most(), step).longValueExact());
    require(Linear.of(made, step).equalTo(sum));
    return made;
  }

  /** Asks the back end to try this value first. It is ignored unless the sum has one variable. */
  public void hint(Linear sum, BigDecimal value) {
    if (sum.terms().size() == 1) {
      Linear.Term term = sum.terms().get(0);
      long whole = Divisors.floor(value.subtract(sum.constant()), term.factor()).longValue();
      hints.put(
          term.variable().index(),
          Math.max(term.variable().least(), Math.min(term.variable().most(), whole)));
    }
  }

  public void hint(Flag flag, boolean value) {
    hint(flag.count(), value ? BigDecimal.ONE : BigDecimal.ZERO);
  }

  /** The hinted values; a variable without a hint has its least. */
  public Solution hinted() {
    return new Solution(
        variables.stream()
            .mapToLong(one -> hints.getOrDefault(one.index(), one.least()))
            .toArray());
  }
}
