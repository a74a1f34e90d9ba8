package wallctl.scenes.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.text.Durations;
import wallctl.text.Encoding;
import wallctl.text.TextFile;
import wallctl.text.Words;

/** Checks the whole of a scene's file against the devices. */
final class SceneReader {
  private static final int LIMIT = 256 * 1024;
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  private final Cast cast;
  private final Encoding encoding;
  private final List<Scene.Cue> cues =
      new ArrayList<>(List.of(new Scene.Cue(Duration.ZERO, new ArrayList<>())));

  private SceneReader(Cast cast, Encoding encoding) {
    this.cast = cast;
    this.encoding = encoding;
  }

  /**
   * Reads a scene.
   *
   * @throws Failure that gives the line of the first mistake
   */
  static Scene read(Path file, Cast cast) {
    TextFile text;
    try {
      text = TextFile.read(file, LIMIT);
    } catch (IOException e) {
      throw Failure.invalid(String.valueOf(e.getMessage()));
    }
    SceneReader reader = new SceneReader(cast, text.encoding());
    for (int number = 1; number <= text.lines().size(); number++) {
      try {
        reader.add(number, Line.words(text.lines().get(number - 1)));
      } catch (Failure e) {
        throw Failure.invalid("%s line %s: %s".formatted(file, number, e.getMessage()));
      }
    }
    String summary =
        text.lines().stream()
            .findFirst()
            .flatMap(Line::comment)
            .filter(text.encoding()::isCertain)
            .orElse("");
    Scene scene = new Scene(summary, reader.cues);
    if (scene.devices().isEmpty()) {
      throw Failure.invalid(file + " has no send line.");
    }
    return scene;
  }

  private void add(int number, List<String> words) {
    for (String word : words) {
      if (!encoding.isCertain(word)) {
        throw Failure.invalid(encoding.doubt(word));
      }
    }
    if (words.isEmpty()) {
      return;
    }
    List<String> rest = words.subList(1, words.size());
    switch (Words.fold(words.get(0))) {
      case "send" -> send(number, rest);
      case "wait" -> cues.add(new Scene.Cue(delay(String.join(" ", rest)), new ArrayList<>()));
      default ->
          throw Failure.invalid(
              "%s is not send or wait, and a scene holds nothing else but comments.%s"
                  .formatted(
                      Words.quote(words.get(0)),
                      Words.suggestion(words.get(0), List.of("send", "wait"))));
    }
  }

  private void send(int number, List<String> words) {
    if (words.size() < 2) {
      throw Failure.invalid("send has too few arguments. Usage: send TARGET COMMAND [ARG...]");
    }
    Request command = Request.of(words.get(1), words.subList(2, words.size()));
    List<Scene.Send> sends = cues.get(cues.size() - 1).sends();
    cast.receivers(words.get(0), command)
        .forEach(device -> sends.add(new Scene.Send(number, device, command)));
  }

  private static Duration delay(String text) {
    return Durations.parse(text)
        .filter(time -> time.compareTo(LONGEST_WAIT) <= 0)
        .orElseThrow(
            () ->
                Failure.invalid(
                    "wait cannot be "
                        + Words.quote(text)
                        + ". It accepts a duration of up to 1h with its unit, such as 2s or 500ms."));
  }
}
