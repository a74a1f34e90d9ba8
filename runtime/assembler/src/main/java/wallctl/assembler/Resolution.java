package wallctl.assembler;

import aQute.bnd.header.OSGiHeader;
import aQute.bnd.osgi.Processor;
import aQute.bnd.osgi.repository.ResourcesRepository;
import biz.aQute.resolve.BndResolver;
import biz.aQute.resolve.ResolveProcess;
import biz.aQute.resolve.ResolverLogger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.Constants;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.service.resolver.ResolutionException;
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
   * Runs bnd's resolver.
   *
   * @throws IOException with a message for users, also when a requirement cannot be met
   */
  static Resolution of(Path bndrun, List<Artifact> available) throws IOException {
    if (!Files.isRegularFile(bndrun)) {
      throw new IOException(bndrun + " does not exist.");
    }
    try (Processor run = new Processor()) {
      run.setProperty(
          "sdk",
          Path.of(System.getProperty("wallctl.distribution", "."), "sdk")
              .toAbsolutePath()
              .toString()
              .replace('\\', '/'));
      run.setProperties(bndrun.toAbsolutePath().toFile());
      if (!run.getErrors().isEmpty()) {
        throw new IOException(bndrun + ": " + String.join(" ", run.getErrors()));
      } else if (run.getProperty("-runfw") == null) {
        throw new IOException(
            bndrun + " names no framework. Start it with: -include: ${sdk}/base.bndrun");
      }
      Artifact framework =
          named(run.getMergedParameters("-runfw").keySet().iterator().next(), available);
      List<Artifact> classPath = new ArrayList<>();
      for (String name : run.getMergedParameters("-runpath").keySet()) {
        classPath.add(named(Processor.removeDuplicateMarker(name), available));
      }
      Map<String, String> properties =
          new TreeMap<>(OSGiHeader.parseProperties(run.mergeProperties("-runproperties")));
      properties.put(
          Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
          classPath.stream()
              .flatMap(jar -> jar.exports().stream())
              .filter(export -> !export.startsWith("org.jline"))
              .collect(Collectors.joining(",")));
      classPath.add(framework);
      Set<Resource> needed = resolve(bndrun, run, available);
      return new Resolution(
          classPath,
          available.stream()
              .filter(a -> needed.contains(a.resource()) && !classPath.contains(a))
              .toList(),
          properties);
    }
  }

  private static Set<Resource> resolve(Path bndrun, Processor run, List<Artifact> available)
      throws IOException {
    run.addBasicPlugin(
        new ResourcesRepository(available.stream().map(Artifact::resource).toList()));
    try (ResolverLogger log = new ResolverLogger(0)) {
      return new ResolveProcess()
          .resolveRequired(run, null, run, new BndResolver(log), List.of(), log)
          .keySet();
    } catch (ResolutionException e) {
      String chain =
          e.getUnresolvedRequirements().stream()
              .filter(
                  requirement -> !"optional".equals(requirement.getDirectives().get("resolution")))
              .map(
                  requirement ->
                      "\n  "
                          + needer(requirement, bndrun, available)
                          + " needs "
                          + describe(requirement))
              .distinct()
              .collect(Collectors.joining());
      throw new IOException(
          bndrun
              + " does not resolve."
              + (chain.isEmpty() ? "\n  " + e.getMessage() : chain)
              + "\nCorrect the name, or name a jar that provides what is missing. These were searched: "
              + available.stream().map(Artifact::name).sorted().collect(Collectors.joining(", "))
              + ".",
          e);
    }
  }

  private static String needer(Requirement requirement, Path bndrun, List<Artifact> available) {
    return available.stream()
        .filter(a -> a.resource().equals(requirement.getResource()))
        .map(Artifact::name)
        .findFirst()
        .orElse(bndrun.getFileName().toString());
  }

  private static String describe(Requirement requirement) {
    String kind =
        switch (requirement.getNamespace()) {
          case "osgi.identity" -> "the bundle ";
          case "osgi.wiring.package" -> "the package ";
          case "osgi.service" -> "the service ";
          default -> requirement.getNamespace() + " ";
        };
    String filter = requirement.getDirectives().getOrDefault("filter", "");
    return kind + filter.replaceFirst("^\\((?:osgi\\.[\\w.]+|objectClass)=([^()]+)\\)$", "$1");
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
