package wallctl.assembler;

import aQute.bnd.osgi.resource.ResourceBuilder;
import aQute.bnd.osgi.resource.ResourceUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/**
 * A bundle that a runtime could have.
 *
 * @param file its jar
 * @param resource what it requires and provides
 */
record Artifact(Path file, Resource resource) {
  /**
   * The bundles among some jars and folders. Of two with one name and version, the first counts.
   */
  static List<Artifact> in(List<Path> sources) throws IOException {
    Map<String, Artifact> found = new LinkedHashMap<>();
    for (Path source : sources) {
      try (Stream<Path> files = Files.walk(source, 2)) {
        for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
          Optional<Artifact> artifact = read(jar);
          if (artifact.isEmpty() && jar.equals(source)) {
            throw new IOException(
                jar + " is not an OSGi bundle: it is no jar, or has no Bundle-SymbolicName.");
          }
          artifact.ifPresent(a -> found.putIfAbsent(a.name() + " " + a.version(), a));
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static Optional<Artifact> read(Path jar) throws IOException {
    try {
      ResourceBuilder builder = new ResourceBuilder();
      return builder.addFile(jar.toFile(), jar.toUri())
          ? Optional.of(new Artifact(jar, builder.build()))
          : Optional.empty();
    } catch (Exception e) {
      throw new IOException(jar + " cannot be read as a jar: " + e.getMessage(), e);
    }
  }

  /** Its symbolic name. */
  String name() {
    return String.valueOf(ResourceUtils.getIdentity(resource));
  }

  String version() {
    return ResourceUtils.getIdentityVersion(resource);
  }

  /** The name of its jar in a distribution, which has no version. */
  String fileName() {
    return name().replaceFirst("^wallctl\\.", "") + ".jar";
  }

  /** Whether it can be swapped as a driver: it registers one, and nothing can depend on it. */
  boolean isDriver() {
    return resource.getCapabilities("osgi.wiring.package").isEmpty()
        && resource.getCapabilities("osgi.service").stream()
            .anyMatch(
                service ->
                    String.valueOf(service.getAttributes().get("objectClass"))
                        .contains("wallctl.api.driver.DeviceDriver"));
  }

  boolean meets(Requirement need) {
    return resource.getCapabilities(need.getNamespace()).stream()
        .anyMatch(capability -> ResourceUtils.matches(need, capability));
  }

  /** Whether it imports a package that the other exports. */
  boolean uses(Artifact other) {
    return resource.getRequirements("osgi.wiring.package").stream().anyMatch(other::meets);
  }

  /** The version of each thing that it provides in a namespace, such as that of packages. */
  Map<String, String> versionsIn(String namespace) {
    Map<String, String> versions = new LinkedHashMap<>();
    for (Capability capability : resource.getCapabilities(namespace)) {
      Map<String, Object> attributes = capability.getAttributes();
      if (attributes.get(namespace) instanceof String name) {
        versions.put(name, attributes.getOrDefault("version", "0").toString());
      }
    }
    return versions;
  }

  /** What it exports, as clauses of a header. */
  List<String> exports() {
    // One package may be exported in several versions, as SLF4J's is.
    return resource.getCapabilities("osgi.wiring.package").stream()
        .map(export -> export.getAttributes())
        .map(
            export ->
                export.get("osgi.wiring.package")
                    + ";version="
                    + export.getOrDefault("version", "0"))
        .toList();
  }
}
