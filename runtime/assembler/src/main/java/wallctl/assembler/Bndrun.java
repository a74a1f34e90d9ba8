package wallctl.assembler;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.OSGiHeader;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Processor;
import aQute.bnd.osgi.repository.ResourcesRepository;
import aQute.bnd.version.VersionRange;
import biz.aQute.resolve.BndResolver;
import biz.aQute.resolve.ResolveProcess;
import biz.aQute.resolve.ResolverLogger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.osgi.resource.Resource;
import org.osgi.service.resolver.ResolutionException;
import wallctl.text.Words;

/** A .bndrun file with those that it includes. Its exceptions have messages for users. */
final class Bndrun implements AutoCloseable {
  private static final List<String> INSTRUCTIONS =
      List.of(
          "-runrequires",
          "-runbundles",
          "-runblacklist",
          "-runpath",
          "-runproperties",
          "-runfw",
          "-runee");

  private final Path file;
  private final Processor run = new Processor();

  /** Reads the file, in which <code>${sdk}</code> stands for a folder. */
  Bndrun(Path file, Path sdk) throws IOException {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + " is not a file. Name a .bndrun file first.");
    }
    run.setProperty("sdk", sdk.toString().replace('\\', '/'));
    run.setProperties(file.toAbsolutePath().toFile());
    if (!run.getErrors().isEmpty()) {
      throw new IOException(file + ": " + String.join(" ", run.getErrors()));
    } else if (run.getMergedParameters("-runfw").isEmpty()) {
      throw new IOException(
          file + " names no framework. Start it with: -include: ${sdk}/base.bndrun");
    }
    Properties own = run.loadProperties(file.toAbsolutePath().toFile());
    for (String key : new TreeSet<>(own.stringPropertyNames())) {
      Optional<String> mistake = mistake(key, own.getProperty(key));
      if (mistake.isPresent()) {
        throw new IOException(file + ": " + mistake.get());
      }
    }
    requireListedBundles();
  }

  String framework() {
    return run.getMergedParameters("-runfw").keySet().iterator().next();
  }

  /** The jars of the class path, each with its attributes. */
  Parameters runpath() {
    return run.getMergedParameters("-runpath");
  }

  Map<String, String> properties() {
    return OSGiHeader.parseProperties(run.mergeProperties("-runproperties"));
  }

  /** Runs bnd's resolver. */
  List<Artifact> resolve(List<Artifact> available) throws IOException {
    run.addBasicPlugin(
        new ResourcesRepository(available.stream().map(Artifact::resource).toList()));
    try (ResolverLogger log = new ResolverLogger(0)) {
      Set<Resource> needed =
          new ResolveProcess()
              .resolveRequired(run, null, run, new BndResolver(log), List.of(), log)
              .keySet();
      return available.stream().filter(jar -> needed.contains(jar.resource())).toList();
    } catch (ResolutionException e) {
      throw new IOException(new Explanation(file, available).of(e), e);
    } catch (RuntimeException e) {
      throw new IOException(file + " has an instruction that bnd rejects: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    run.close();
  }

  /** Finds what bnd would pass over, so that the runtime would lack a bundle with no word said. */
  private Optional<String> mistake(String key, String value) {
    String instruction = key.replaceFirst("\\..*", "");
    if (key.contains(";") || (value.isEmpty() && !key.startsWith("-"))) {
      return Optional.of(Words.quote(key) + " stands alone. End the line before it with ,\\");
    } else if (!key.startsWith("-run")) {
      return Optional.empty();
    } else if (!INSTRUCTIONS.contains(instruction)) {
      return Optional.of(Words.unknown("instruction", instruction, INSTRUCTIONS));
    } else if (!value.equals(run.getProperties().get(key))) {
      return Optional.of(
          "an included file also sets %s, and would replace it. To add to it, write %s.own"
              .formatted(key, instruction));
    }
    return Optional.empty();
  }

  /** What {@code -runbundles} lists is resolved too, so that nothing it needs is missing. */
  private void requireListedBundles() throws IOException {
    StringJoiner requirements = new StringJoiner(",");
    for (Map.Entry<String, Attrs> bundle : run.getMergedParameters("-runbundles").entrySet()) {
      String name = Processor.removeDuplicateMarker(bundle.getKey());
      String range = bundle.getValue().get("version", "0").replaceFirst("^(latest|snapshot)$", "0");
      if (!VersionRange.isOSGiVersionRange(range)) {
        throw new IOException(
            file + ": " + Words.quote(range) + " is not a range such as [1.0,2).");
      }
      requirements.add("bnd.identity;id=%s;version='%s'".formatted(name, range));
    }
    run.setProperty("-runrequires.runbundles", requirements.toString());
  }
}
