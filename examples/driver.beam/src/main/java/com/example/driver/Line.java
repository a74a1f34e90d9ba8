package com.example.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wallctl.api.framing.Framing;

/** One line, such as {@code 1 OK RGB 80 75 70}. A request has no status. */
record Line(int address, String status, String keyword, List<Integer> numbers) {
  private static final Pattern FORM =
      Pattern.compile("(\\d\\d?) (OK|ERR|) ?([A-Z]{3}\\??)((?: \\d\\d?)*)\r\n");

  static final Framing FRAMING = Framing.lines("\r\n", 40).checked(frame -> match(frame).matches());

  /** Reads a frame that has passed the framing. */
  static Line of(byte[] frame) {
    MatchResult parts = match(frame).results().findFirst().orElseThrow();
    List<Integer> numbers =
        Stream.of(parts.group(4).split(" ", -1)).skip(1).map(Integer::valueOf).toList();
    return new Line(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3), numbers);
  }

  byte[] bytes() {
    StringJoiner words = new StringJoiner(" ", "", "\r\n");
    words.add(Integer.toString(address)).add((status + " " + keyword).strip());
    numbers.forEach(number -> words.add(number.toString()));
    return words.toString().getBytes(US_ASCII);
  }

  private static Matcher match(byte[] frame) {
    return FORM.matcher(new String(frame, US_ASCII));
  }
}
