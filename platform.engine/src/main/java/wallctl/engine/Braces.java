package wallctl.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Shortens a list of names to patterns that a shell's brace expansion would turn back into it. */
final class Braces {
  /** Between the parts of a name: on either side of a dot, and before a number. */
  private static final Pattern JOINT = Pattern.compile("(?<=\\.)|(?=\\.)|(?<=\\D)(?=\\d+(\\.|$))");

  private Braces() {}

  /**
   * Joins names that differ in one part. The first part is never folded, so it can be searched for.
   */
  static List<String> fold(List<String> names) {
    List<List<String>> patterns = names.stream().map(name -> List.of(JOINT.split(name))).toList();
    for (int part = patterns.stream().mapToInt(List::size).max().orElse(0) - 1; part > 0; part--) {
      patterns = foldAt(part, patterns);
    }
    return patterns.stream().map(parts -> String.join("", parts)).toList();
  }

  private static List<List<String>> foldAt(int part, List<List<String>> patterns) {
    Map<List<String>, List<String>> variants = new LinkedHashMap<>();
    for (List<String> parts : patterns) {
      List<String> seen =
          variants.computeIfAbsent(replaced(parts, part, ""), rest -> new ArrayList<>());
      seen.add(part < parts.size() ? parts.get(part) : "");
    }
    List<List<String>> folded = new ArrayList<>();
    variants.forEach((rest, seen) -> folded.add(replaced(rest, part, braced(seen))));
    return folded;
  }

  private static List<String> replaced(List<String> parts, int index, String text) {
    return IntStream.range(0, parts.size())
        .mapToObj(i -> i == index ? text : parts.get(i))
        .toList();
  }

  private static String braced(List<String> variants) {
    String first = variants.get(0);
    if (variants.size() == 1) {
      return first;
    }
    boolean counts =
        variants.size() > 2
            && first.matches("\\d{1,9}")
            && IntStream.range(0, variants.size())
                .allMatch(
                    i -> variants.get(i).equals(Integer.toString(Integer.parseInt(first) + i)));
    return "{"
        + (counts ? first + ".." + variants.get(variants.size() - 1) : String.join(",", variants))
        + "}";
  }
}
