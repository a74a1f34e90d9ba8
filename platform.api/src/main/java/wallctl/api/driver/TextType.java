package wallctl.api.driver;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Text that matches a pattern. */
final class TextType extends Type {
  private static final int LONGEST = 1024;

  private final String accepts;
  private final Pattern pattern;
  private final List<String> examples;

  TextType(String accepts, Pattern pattern, List<String> examples) {
    if (examples.isEmpty() || !examples.stream().allMatch(pattern.asMatchPredicate())) {
      throw new IllegalArgumentException("Text needs examples that match " + pattern);
    }
    this.accepts = accepts;
    this.pattern = pattern;
    this.examples = examples;
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
  }

  @Override
  public String accepts() {
    return accepts;
  }

  @Override
  public List<String> choices() {
    return examples;
  }

  @Override
  Optional<Object> read(String text) {
    return text.length() <= LONGEST && pattern.matcher(text).matches()
        ? Optional.of(text)
        : Optional.empty();
  }

  @Override
  int bytes() {
    return 0;
  }

  @Override
  long code(Object value) {
    throw new IllegalStateException("Text has no code");
  }

  @Override
  Object value(long code) {
    throw new IllegalStateException("Text has no code");
  }
}
