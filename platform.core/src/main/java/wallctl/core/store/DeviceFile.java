package wallctl.core.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.text.TextFile;
import wallctl.text.Words;

/**
 * The text of a device's file: {@code key = value} lines and comments. A backslash is an ordinary
 * character.
 */
final class DeviceFile {
  /** The most bytes that a file may have. */
  static final int LIMIT = 64 * 1024;

  static final DeviceFile EMPTY = new DeviceFile(TextFile.EMPTY);

  private static final String SPACE = "[\\h\\f\\u200B\\uFEFF]";
  private static final Pattern COMMENT =
      Pattern.compile(SPACE + "*+(?:(?:[#;!＃]|//).*)?", Pattern.DOTALL);
  private static final Pattern KEY = Pattern.compile(SPACE + "*+([^=＝\\h]++)" + SPACE + "*+[=＝]");
  private static final Pattern VALUE =
      Pattern.compile(
          "%1$s*+(?<written>\"(?<double>[^\"]*+)\"|'(?<single>[^']*+)'|(?:%1$s*+(?!(?<=%1$s)#)(?!%1$s).)*+)(?:%1$s++#.*|%1$s*+)"
              .formatted(SPACE),
          Pattern.DOTALL);

  private final TextFile text;

  private DeviceFile(TextFile text) {
    this.text = text;
  }

  /** Reads a file; an exception's message is for users. */
  static DeviceFile read(Path file) throws IOException {
    return new DeviceFile(TextFile.read(file, LIMIT));
  }

  void write(Path file) throws IOException {
    text.write(file);
  }

  /** What the file says, with its first flaw. */
  Definition define(String name, Path file, Instant modified) {
    Map<String, Definition.Entry> entries = new LinkedHashMap<>();
    List<String> flaws = new ArrayList<>();
    for (int i = 0; i < text.lines().size(); i++) {
      String line = text.lines().get(i);
      String place = file + " line " + (i + 1) + ": ";
      Setting setting = Setting.in(line).orElse(null);
      if (setting == null) {
        if (!COMMENT.matcher(line).matches()) {
          flaws.add(place + Words.quote(line.strip()) + " is not of the form key = value.");
        }
      } else if (!text.encoding().isCertain(setting.written())) {
        flaws.add(place + text.encoding().doubt(setting.value));
      } else {
        Definition.Entry earlier =
            entries.putIfAbsent(setting.key, new Definition.Entry(setting.value, i + 1));
        if (earlier != null) {
          flaws.add(
              place + Words.quote(setting.key) + " is already set in line " + earlier.line() + ".");
        }
      }
    }
    entries.values().removeIf(entry -> entry.value().isEmpty());
    return new Definition(name, file, modified, entries, flaws.stream().findFirst());
  }

  /**
   * The file with some keys changed and every comment kept. An empty value removes its key.
   *
   * @throws Failure if the file cannot hold a value
   */
  DeviceFile with(Map<String, String> changes) {
    Map<String, String> toPlace = new LinkedHashMap<>(changes);
    List<String> lines = new ArrayList<>();
    for (String line : text.lines()) {
      Setting setting =
          Setting.in(line).filter(found -> changes.containsKey(found.key)).orElse(null);
      String value = setting == null ? null : toPlace.remove(setting.key);
      if (setting == null) {
        lines.add(line);
      } else if (value != null && !value.isEmpty()) {
        lines.add(setting.withValue(spell(setting.key, value)));
      } else if (!line.substring(setting.end).isBlank()) {
        lines.add(line.substring(setting.end).stripLeading());
      }
    }
    toPlace.values().removeIf(String::isEmpty);
    toPlace.forEach((key, value) -> lines.add(key + " = " + spell(key, value)));
    if (text.encoding().encode(String.join(text.lineEnd(), lines) + text.lineEnd()).length
        > LIMIT) {
      throw Failure.invalid("The file would be larger than the limit of " + LIMIT / 1024 + " KiB.");
    }
    return new DeviceFile(text.with(lines));
  }

  /** The value as it must be written to be read back. */
  private String spell(String key, String value) {
    if (!text.encoding().isCertain(value)) {
      throw Failure.invalid(
          "The device's file is not in Unicode, so it cannot hold "
              + Words.quote(value)
              + ". Save it as UTF-8.");
    }
    boolean plain =
        (key + value).chars().noneMatch(Character::isISOControl)
            && (key + value).length() < TextFile.LONGEST_LINE / 2;
    return Stream.of(value, '"' + value + '"', "'" + value + "'")
        .filter(
            written ->
                plain
                    && Setting.in(key + " = " + written)
                        .filter(s -> s.key.equals(key) && s.value.equals(value))
                        .isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                Failure.invalid(
                    "A device's file cannot hold " + Words.quote(key + "=" + value) + "."));
  }

  /** A line that sets a key, and where in it the value is written. */
  private record Setting(String line, String key, String value, int start, int end) {
    static Optional<Setting> in(String line) {
      Matcher key = KEY.matcher(line);
      if (COMMENT.matcher(line).matches() || !key.lookingAt()) {
        return Optional.empty();
      }
      Matcher value = VALUE.matcher(line).region(key.end(), line.length());
      if (!value.matches()) {
        return Optional.empty();
      }
      String meant =
          Stream.of("double", "single", "written")
              .map(value::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      int start =
          meant.isEmpty() && value.group("written").isEmpty() ? key.end() : value.start("written");
      return Optional.of(
          new Setting(
              line,
              Words.fold(key.group(1)),
              meant,
              start,
              start + value.group("written").length()));
    }

    String written() {
      return line.substring(start, end);
    }

    String withValue(String spelt) {
      return line.substring(0, start) + (start == end ? " " : "") + spelt + line.substring(end);
    }
  }
}
