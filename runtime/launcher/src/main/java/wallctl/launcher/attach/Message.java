package wallctl.launcher.attach;

import java.util.List;

/**
 * What one end of the socket tells the other.
 *
 * @param kind what it is about
 * @param words its details
 */
record Message(Kind kind, List<String> words) {
  /** Sent by name, so that their order does not matter. */
  enum Kind {
    READY,
    OPEN,
    GREETING,
    RUN,
    COMPLETE,
    INTERRUPT,
    REPLY,
    OUT,
    ERR,
    PROGRESS,
    CONFIRM,
    CONFIRMED
  }

  String word(int index) {
    return words.get(index);
  }
}
