package org.stowbench.study.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A {@link StudyRunner}'s line to the study that it runs. Runners use it, and never implement it.
 */
public interface Batch {
  /** What the user wants now. */
  enum Wish {
    RUN,
    /** Let started work end, and start no more. */
    PAUSE,
    /** End everything at once. */
    CANCEL,
    /** Return at once, and leave running what can run alone. */
    LEAVE
  }

  /**
   * A run that has no result yet.
   *
   * @param key its name, of letters and digits, which is the same whenever the study is run
   * @param expected its time limit, or else a guess
   */
  record PendingRun(String key, int threads, Duration expected) {}

  /** The folder of results. A runner keeps its own files in the subfolder named after its id. */
  Path folder();

  /** Looks into the folder anew, and lists the runs that it lacks. */
  List<PendingRun> pending() throws IOException;

  /** Writes a task: a file that describes these runs. */
  void writeTask(Path file, List<PendingRun> runs) throws IOException;

  /**
   * The command that, with a task's file as one more argument, does those of its runs that are not
   * recorded yet, one after another. It works on any machine that sees the installation and the
   * folder under the same paths.
   */
  List<String> taskCommand();

  Wish wish();

  /** Waits that long, or until the wish changes. */
  void waitUpTo(Duration longest) throws InterruptedException;

  /** Shows the user a line on the state of the work, in place of the last. */
  void showState(String state);
}
