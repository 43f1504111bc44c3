package org.stowbench.solver.mip.program;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.Decimals;

/**
 * Writes a model of {@link BigM} as LP or free MPS. The writers of OR-Tools round to six digits,
 * which changes the model. Readers disagree on an objective's constant, so a fixed variable holds
 * it.
 */
final class ModelText {
  private static final int TERMS_PER_LINE = 8;

  private final MPModelProto model;
  private final StringBuilder text = new StringBuilder();

  private ModelText(MPModelProto.Builder source) {
    model =
        source
            .clone()
            .addVariable(
                MPVariableProto.newBuilder()
                    .setName("constant")
                    .setLowerBound(1)
                    .setUpperBound(1)
                    .setObjectiveCoefficient(source.getObjectiveOffset()))
            .build();
  }

  static String lp(MPModelProto.Builder model) {
    return new ModelText(model).writeLp();
  }

  static String mps(MPModelProto.Builder model) {
    return new ModelText(model).writeMps();
  }

  private static String number(double value) {
    return Decimals.exact(BigDecimal.valueOf(value));
  }

  private static boolean isEquality(MPConstraintProto row) {
    return row.getLowerBound() == row.getUpperBound();
  }

  private void line(String... words) {
    text.append(String.join(" ", words)).append('\n');
  }

  private void term(int place, double factor, String name) {
    text.append(place > 0 && place % TERMS_PER_LINE == 0 ? "\n  " : " ")
        .append(factor < 0 ? "- " : "+ ")
        .append(number(Math.abs(factor)))
        .append(' ')
        .append(name);
  }

  private String writeLp() {
    line(model.getMaximize() ? "Maximize" : "Minimize");
    text.append(" objective:");
    int place = 0;
    for (MPVariableProto variable : model.getVariableList()) {
      if (variable.getObjectiveCoefficient() != 0 || variable.getName().equals("constant")) {
        term(place++, variable.getObjectiveCoefficient(), variable.getName());
      }
    }
    line("\nSubject To");
    for (MPConstraintProto row : model.getConstraintList()) {
      text.append(' ')
          .append(row.getName())
          .append(row.getVarIndexCount() == 0 ? ": 0 constant" : ":");
      for (int i = 0; i < row.getVarIndexCount(); i++) {
        term(i, row.getCoefficient(i), model.getVariable(row.getVarIndex(i)).getName());
      }
      line("", isEquality(row) ? "=" : "<=", number(row.getUpperBound()));
    }
    line("Bounds");
    model
        .getVariableList()
        .forEach(
            one ->
                line(
                    "",
                    number(one.getLowerBound()),
                    "<=",
                    one.getName(),
                    "<=",
                    number(one.getUpperBound())));
    line("Generals");
    model.getVariableList().forEach(one -> line("", one.getName()));
    line("End");
    return text.toString();
  }

  private String writeMps() {
    line("NAME", model.getName());
    line("OBJSENSE\n", model.getMaximize() ? "MAX" : "MIN");
    line("ROWS\n N objective");
    List<StringBuilder> columns = new ArrayList<>();
    for (MPVariableProto one : model.getVariableList()) {
      columns.add(
          new StringBuilder(
              " " + one.getName() + " objective " + number(one.getObjectiveCoefficient()) + "\n"));
    }
    for (MPConstraintProto row : model.getConstraintList()) {
      line("", isEquality(row) ? "E" : "L", row.getName());
      for (int i = 0; i < row.getVarIndexCount(); i++) {
        String name = model.getVariable(row.getVarIndex(i)).getName();
        columns
            .get(row.getVarIndex(i))
            .append(String.join(" ", "", name, row.getName(), number(row.getCoefficient(i))))
            .append('\n');
      }
    }
    line("COLUMNS\n first 'MARKER' 'INTORG'");
    columns.forEach(text::append);
    line(" last 'MARKER' 'INTEND'\nRHS");
    model
        .getConstraintList()
        .forEach(row -> line(" limits", row.getName(), number(row.getUpperBound())));
    line("BOUNDS");
    for (MPVariableProto one : model.getVariableList()) {
      line(" LO range", one.getName(), number(one.getLowerBound()));
      line(" UP range", one.getName(), number(one.getUpperBound()));
    }
    line("ENDATA");
    return text.toString();
  }
}
