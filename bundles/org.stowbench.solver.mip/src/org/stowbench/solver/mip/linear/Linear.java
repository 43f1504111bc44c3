package org.stowbench.solver.mip.linear;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A constant plus multiples of variables. It is immutable and exact. */
public final class Linear {
  public static final Linear ZERO = of(BigDecimal.ZERO);

  private final List<Term> terms;
  private final BigDecimal constant;

  /** One multiple of a variable. A variable may occur in several. */
  public record Term(Variable variable, BigDecimal factor) {}

  private Linear(List<Term> terms, BigDecimal constant) {
    this.terms = terms;
    this.constant = constant;
  }

  public static Linear of(BigDecimal constant) {
    return new Linear(List.of(), constant);
  }

  public static Linear of(Variable variable, BigDecimal factor) {
    return factor.signum() == 0
        ? ZERO
        : new Linear(List.of(new Term(variable, factor)), BigDecimal.ZERO);
  }

  /** The sum of one part for each element. */
  public static <T> Linear sum(Collection<T> elements, Function<T, Linear> part) {
    List<Term> terms = new ArrayList<>();
    BigDecimal constant = BigDecimal.ZERO;
    for (T element : elements) {
      Linear added = part.apply(element);
      terms.addAll(added.terms);
      constant = constant.add(added.constant);
    }
    return new Linear(terms, constant);
  }

  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** Whether it has no variables. */
  public boolean isConstant() {
    return terms.isEmpty();
  }

  public BigDecimal constant() {
    return constant;
  }

  public Linear plus(Linear other) {
    if (other.terms.isEmpty()) {
      return plus(other.constant);
    }
    List<Term> both = new ArrayList<>(terms.size() + other.terms.size());
    both.addAll(terms);
    both.addAll(other.terms);
    return new Linear(both, constant.add(other.constant));
  }

  public Linear plus(BigDecimal amount) {
    return new Linear(terms, constant.add(amount));
  }

  public Linear minus(Linear other) {
    return plus(other.negate());
  }

  public Linear negate() {
    return times(BigDecimal.valueOf(-1));
  }

  public Linear times(BigDecimal factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    List<Term> scaled = new ArrayList<>(terms.size());
    for (Term term : terms) {
      scaled.add(new Term(term.variable(), term.factor().multiply(factor)));
    }
    return new Linear(scaled, constant.multiply(factor));
  }

  /** A value that the sum never falls below, by its variables' ranges. */
  public BigDecimal least() {
    return extreme(-1);
  }

  /** A value that the sum never exceeds, by its variables' ranges. */
  public BigDecimal most() {
    return extreme(1);
  }

  private BigDecimal extreme(int sign) {
    BigDecimal sum = constant;
    for (Term term : terms) {
      long value =
          term.factor().signum() == sign ? term.variable().most() : term.variable().least();
      sum = sum.add(term.factor().multiply(BigDecimal.valueOf(value)));
    }
    return sum;
  }

  public Condition atMost(Linear other) {
    return new Condition(minus(other), Condition.Relation.AT_MOST);
  }

  public Condition atMost(BigDecimal limit) {
    return atMost(of(limit));
  }

  public Condition atLeast(Linear other) {
    return other.atMost(this);
  }

  public Condition atLeast(BigDecimal limit) {
    return atLeast(of(limit));
  }

  /** Strictly less. */
  public Condition below(Linear other) {
    return new Condition(minus(other), Condition.Relation.BELOW);
  }

  public Condition equalTo(Linear other) {
    return new Condition(minus(other), Condition.Relation.EQUAL);
  }
}
