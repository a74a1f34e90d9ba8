package wallctl.assembler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The list of a distribution's third-party components, and the texts of their licences. */
final class Notices {
  static final String LIST = "THIRD-PARTY.txt";
  static final String TEXTS = "legal";

  private static final String APACHE = "Apache-2.0";

  private final Path out;
  private final List<Path> supplements;

  /**
   * Prepares the notices of the distribution in {@code out}.
   *
   * @param supplements folders with a {@code SYMBOLIC-NAME.txt} for jars that lack a licence text
   */
  Notices(Path out, List<Path> supplements) {
    this.out = out;
    this.supplements = supplements;
  }

  /** Writes them, and gives a sentence for each component whose licence has no text. */
  List<String> write() throws IOException {
    StringBuilder list =
        new StringBuilder("Components of this distribution besides wallctl's own\n");
    List<String> gaps = new ArrayList<>();
    for (Path jar : jars()) {
      Credit credit = Credit.of(jar);
      if (credit.isThirdParty()) {
        List<String> texts = copyTexts(credit, jar);
        list.append(
            "\n%s\n  Jar:     %s\n  Licence: %s\n  Texts:   %s\n"
                .formatted(
                    credit.title(),
                    relative(jar),
                    joined(credit.licences(), "not stated"),
                    joined(texts, "none found")));
        if (texts.isEmpty()) {
          gaps.add(
              "%s has no licence text. To give it one, put licenses/%1$s.txt beside the .bndrun file."
                  .formatted(credit.name()));
        }
      }
    }
    Files.writeString(out.resolve(LIST), list);
    return gaps;
  }

  private List<Path> jars() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String folder : List.of("lib", "bundles", "drivers", "sdk/assembler")) {
      if (Files.isDirectory(out.resolve(folder))) {
        try (Stream<Path> files = Files.list(out.resolve(folder))) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(jars::add);
        }
      }
    }
    return jars;
  }

  private List<String> copyTexts(Credit credit, Path jar) throws IOException {
    Map<String, byte[]> texts = new TreeMap<>(credit.texts());
    boolean lacksLicence = texts.keySet().stream().allMatch(name -> name.matches("(?i)notice.*"));
    Optional<Path> supplement =
        supplement(credit.name())
            .or(() -> supplement(APACHE).filter(any -> lacksLicence && credit.offersApache()));
    if (supplement.isPresent()) {
      texts.put(supplement.get().getFileName().toString(), Files.readAllBytes(supplement.get()));
    }
    Path folder = out.resolve(TEXTS).resolve(relative(jar).replaceFirst("\\.jar$", ""));
    List<String> written = new ArrayList<>();
    for (Map.Entry<String, byte[]> text : texts.entrySet()) {
      Files.createDirectories(folder);
      written.add(relative(Files.write(folder.resolve(text.getKey()), text.getValue())));
    }
    return written;
  }

  private Optional<Path> supplement(String name) {
    return supplements.stream()
        .map(folder -> folder.resolve(name + ".txt"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private String relative(Path file) {
    return out.relativize(file).toString().replace('\\', '/');
  }

  private static String joined(List<String> lines, String ifNone) {
    return lines.isEmpty() ? ifNone : String.join("\n           ", lines);
  }
}
