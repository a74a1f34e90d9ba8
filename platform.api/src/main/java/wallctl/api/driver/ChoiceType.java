package wallctl.api.driver;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import wallctl.text.Words;

/** Names, each with a code. */
final class ChoiceType extends Type {
  private static final Map<String, String> SWITCH_WORDS =
      Map.of("true", "on", "yes", "on", "1", "on", "false", "off", "no", "off", "0", "off");

  private final Map<String, Long> codes = new LinkedHashMap<>();
  private final Map<Long, String> names = new HashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();

  ChoiceType(List<String> entries) {
    if (entries.isEmpty()) {
      throw new IllegalArgumentException("A choice needs at least one name");
    }
    long code = 0;
    for (String entry : entries) {
      String[] parts = entry.split("=", 2);
      if (parts.length == 2) {
        code = parts[1].startsWith("0x") ? Long.decode(parts[1]) : Long.parseLong(parts[1]);
      }
      List<String> spellings = List.of(parts[0].split("\\|", -1));
      String name = spellings.get(0);
      if (!parts[0].equals(Words.fold(parts[0])) || names.put(code, name) != null) {
        throw new IllegalArgumentException(
            "The choice " + entry + " repeats a code or is not in lower case");
      }
      codes.putIfAbsent(name, code++);
      spellings.stream().skip(1).forEach(alias -> aliases.put(alias, name));
    }
  }

  @Override
  public Kind kind() {
    return Kind.CHOICE;
  }

  @Override
  public String accepts() {
    return codes.keySet().stream().map(this::withAliases).collect(Collectors.joining(", "));
  }

  private String withAliases(String name) {
    List<String> others =
        aliases.keySet().stream().filter(a -> name.equals(aliases.get(a))).toList();
    return others.isEmpty() ? name : name + " (or " + String.join(", ", others) + ")";
  }

  @Override
  public List<String> choices() {
    return List.copyOf(codes.keySet());
  }

  @Override
  public boolean defines(Object value) {
    return value instanceof String name && codes.containsKey(aliases.getOrDefault(name, name));
  }

  @Override
  Optional<Object> read(String text) {
    String name = aliases.getOrDefault(text, text);
    if (codes.containsKey(name)) {
      return Optional.of(name);
    }
    if (codes.containsKey("on") && codes.containsKey("off") && SWITCH_WORDS.containsKey(text)) {
      return Optional.of(SWITCH_WORDS.get(text));
    }
    // 1.0s is 1s, 60Hz is 60, and a size stands for the one format that has it.
    String tidy =
        text.replace('_', '-').replaceFirst("\\.0+s$", "s").replaceFirst("(?<=\\d) ?hz$", "");
    List<String> meant =
        codes.keySet().stream().filter(n -> n.equals(tidy) || n.startsWith(tidy + "@")).toList();
    return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
  }

  @Override
  int bytes() {
    return bytesFor(Collections.max(names.keySet()));
  }

  @Override
  long code(Object value) {
    if (value instanceof Integer undefined) {
      return undefined;
    }
    Long code = codes.get(aliases.getOrDefault(value.toString(), value.toString()));
    if (code == null) {
      throw new IllegalArgumentException(value + " is not one of " + codes.keySet());
    }
    return code;
  }

  @Override
  Object value(long code) {
    String name = names.get(code);
    return name == null ? (Object) (int) code : name;
  }
}
