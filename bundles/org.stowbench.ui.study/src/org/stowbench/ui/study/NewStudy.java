package org.stowbench.ui.study;

import java.util.Optional;
import org.stowbench.study.Study;
import org.stowbench.study.StudyJson;
import org.stowbench.ui.Editors;
import org.stowbench.ui.SimpleHandler;

/** Opens an untitled study. */
public final class NewStudy extends SimpleHandler {
  @Override
  protected void run() {
    Editors.openUntitled("Untitled" + StudyJson.ENDING, Optional.empty(), Study.NEW);
  }
}
