package org.stowbench.formats.json;

import java.util.regex.Pattern;
import org.stowbench.core.extension.Settings;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.Reading;

/** Stowbench's own instance files. It also claims plans and studies, to say what they are. */
public final class InstanceFormat implements Format {
  private static final Pattern OWN_FIELD =
      Pattern.compile("[\"']?\\b(format|bins|items)[\"']?\\s*:");

  @Override
  public boolean recognises(Input input) {
    String head = input.head();
    return (head.startsWith("{")
            || head.startsWith("[")
            || head.startsWith("//")
            || head.startsWith("/*"))
        && (head.contains("stowbench-")
            || input.name().endsWith(InstanceJson.ENDING)
            || OWN_FIELD.matcher(head).find() && input.text().contains("stowbench-"));
  }

  @Override
  public Reading read(Input input, Settings settings) {
    return Reading.of(InstanceJson.read(input));
  }
}
