package wallctl.assembler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.osgi.resource.Requirement;
import org.osgi.service.resolver.ResolutionException;
import wallctl.text.Words;

/** Says why a .bndrun file does not resolve: who needs what, down to the thing that is missing. */
final class Explanation {
  private static final Pattern NAME = Pattern.compile("\\((?:osgi\\.[\\w.]+|objectClass)=([^()]+)");
  private static final Pattern FROM = Pattern.compile("(?<!!)\\(version>?=([\\w.-]+)");
  private static final Pattern BELOW = Pattern.compile("\\(!\\(version>=([\\w.-]+)");

  private final Path bndrun;
  private final List<Artifact> available;

  Explanation(Path bndrun, List<Artifact> available) {
    this.bndrun = bndrun;
    this.available = available;
  }

  String of(ResolutionException failure) {
    List<String> chain =
        failure.getUnresolvedRequirements().stream()
            .filter(need -> !"optional".equals(need.getDirectives().get("resolution")))
            .map(need -> needer(need) + " needs " + describe(need) + verdict(need))
            .distinct()
            .toList();
    return bndrun
        + " does not resolve.\n  "
        + (chain.isEmpty() ? failure.getMessage() : String.join("\n  ", chain))
        + "\nCorrect the file, or name a jar that provides what is missing after OUT.";
  }

  private String needer(Requirement need) {
    return available.stream()
        .filter(jar -> jar.resource().equals(need.getResource()))
        .map(Artifact::name)
        .findFirst()
        .orElse(bndrun.getFileName().toString());
  }

  private static String describe(Requirement need) {
    String kind =
        switch (need.getNamespace()) {
          case "osgi.identity" -> "the bundle ";
          case "osgi.wiring.package" -> "the package ";
          case "osgi.service" -> "the service ";
          case "osgi.ee" -> "";
          default -> need.getNamespace() + " ";
        };
    return (kind
            + part(NAME, need).orElse(filter(need))
            + part(FROM, need)
                .filter(from -> !from.equals("0.0.0"))
                .map(from -> " " + from)
                .orElse("")
            + part(BELOW, need).map(below -> " (below " + below + ")").orElse(""))
        .strip();
  }

  /** Nothing for a link of the chain; for its end, what there is in place of what was wanted. */
  private String verdict(Requirement need) {
    if (available.stream().anyMatch(jar -> jar.meets(need))) {
      return "";
    } else if (filter(need).isEmpty()) {
      return ", which is no requirement. For a bundle, write bnd.identity;id="
          + need.getNamespace();
    } else if (need.getNamespace().equals("osgi.ee")) {
      return ", which is newer than -runee.";
    }
    String wanted = part(NAME, need).orElse("");
    Map<String, String> offered = new TreeMap<>();
    available.forEach(jar -> offered.putAll(jar.versionsIn(need.getNamespace())));
    return offered.containsKey(wanted)
        ? ", but there is only version " + offered.get(wanted) + "."
        : ", which no jar provides." + Words.suggestion(wanted, offered.keySet());
  }

  private static Optional<String> part(Pattern pattern, Requirement need) {
    return pattern.matcher(filter(need)).results().map(found -> found.group(1)).findFirst();
  }

  private static String filter(Requirement need) {
    return need.getDirectives().getOrDefault("filter", "");
  }
}
