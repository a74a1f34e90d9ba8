package wallctl.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page on writing a driver shows this module's code, all of it and nothing else. */
class TutorialTest {
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  @Test
  void thePageAndTheCodeAreTheSame() throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.getParent() != null && path.getParent().endsWith("com/example/driver"))
              .toList()) {
        sources.add(Files.readString(file));
      }
    }
    String page = Files.readString(Path.of("../../docs/writing-a-driver.md"));

    assertThat(JAVA.matcher(page).results().map(block -> block.group(1)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(sources);
  }
}
