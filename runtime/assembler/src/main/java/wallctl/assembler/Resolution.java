package wallctl.assembler;

import aQute.bnd.header.Attrs;
import aQute.bnd.osgi.Processor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import wallctl.text.Words;

/**
 * What a .bndrun file comes to.
 *
 * @param classPath the framework and the {@code -runpath}
 * @param bundles what {@code -runrequires} needs
 * @param properties the framework's properties
 */
record Resolution(
    List<Artifact> classPath, List<Artifact> bundles, Map<String, String> properties) {
  /**
   * Resolves a file. An entry of {@code -runpath} with {@code for=BUNDLE} is left out unless that
   * bundle is in the runtime, or another imports from it.
   *
   * @throws IOException with a message for users, also when a requirement cannot be met
   */
  static Resolution of(Bndrun bndrun, List<Artifact> available) throws IOException {
    Artifact framework = named(bndrun.framework(), available);
    Map<Artifact, String> runpath = new LinkedHashMap<>();
    for (Map.Entry<String, Attrs> entry : bndrun.runpath().entrySet()) {
      runpath.merge(
          named(Processor.removeDuplicateMarker(entry.getKey()), available),
          entry.getValue().get("for", ""),
          (one, other) -> one.equals(other) ? one : "");
    }
    List<Artifact> bundles =
        bndrun.resolve(available).stream()
            .filter(jar -> !runpath.containsKey(jar) && !jar.equals(framework))
            .toList();
    runpath.entrySet().removeIf(jar -> !isWanted(jar.getKey(), jar.getValue(), bundles));

    Map<String, String> properties = new TreeMap<>(bndrun.properties());
    properties.put(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        Stream.concat(
                Stream.ofNullable(properties.get(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA)),
                runpath.keySet().stream().flatMap(jar -> jar.exports().stream()))
            .collect(Collectors.joining(",")));
    List<Artifact> classPath = new ArrayList<>(runpath.keySet());
    classPath.add(framework);
    return new Resolution(classPath, bundles, properties);
  }

  private static boolean isWanted(Artifact library, String user, List<Artifact> bundles) {
    return user.isEmpty()
        || bundles.stream().anyMatch(bundle -> bundle.name().equals(user) || bundle.uses(library));
  }

  private static Artifact named(String name, List<Artifact> available) throws IOException {
    for (Artifact artifact : available) {
      if (artifact.name().equals(name)) {
        return artifact;
      }
    }
    throw new IOException(
        Words.unknown("bundle", name, available.stream().map(Artifact::name).toList()));
  }
}
