package wallctl.scenes.internal;

import java.time.Duration;
import java.util.List;
import wallctl.api.Request;

/**
 * A scene that has been checked.
 *
 * @param summary the comment in its first line; may be empty
 * @param cues its commands, divided at each wait
 */
record Scene(String summary, List<Cue> cues) {
  /**
   * Commands that start together.
   *
   * @param delay the wait before them
   * @param sends in the order of the file, with each group spelt out
   */
  record Cue(Duration delay, List<Send> sends) {}

  /**
   * One command for one device.
   *
   * @param line the number of the line that it comes from
   */
  record Send(int line, String device, Request command) {}

  /** Its devices, in the order in which they first appear. */
  List<String> devices() {
    return cues.stream().flatMap(cue -> cue.sends().stream()).map(Send::device).distinct().toList();
  }
}
