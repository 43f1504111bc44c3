package org.stowbench.formats.json;

import org.stowbench.core.extension.Settings;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.Reading;

/** Stowbench's own instance files. It also claims plans and studies, to say what they are. */
public final class InstanceFormat implements Format {
  @Override
  public boolean recognises(Input input) {
    return input.head().startsWith("{") && input.head().contains("\"stowbench-");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    return Reading.of(InstanceJson.read(input));
  }
}
