package wallctl.core.drivers;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;
import wallctl.api.Failure;
import wallctl.text.Disk;

/** What a file held when it was read: a whole jar with a bundle's manifest. */
final class Jar {
  private static final int LARGEST = 64 * 1024 * 1024;

  final Path file;
  private final byte[] bytes;

  private Jar(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  /**
   * Reads a file.
   *
   * @throws Failure that says what is wrong with it
   */
  static Jar read(Path file) {
    try {
      if (Files.size(file) > LARGEST) {
        throw Failure.invalid("It is larger than the limit of 64 MiB.");
      }
      Jar jar = new Jar(file, Files.readAllBytes(file));
      jar.check();
      return jar;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw Failure.invalid(
          "It is not a whole jar: it is half copied, damaged, or not a zip file.");
    } catch (IOException e) {
      throw Failure.invalid("It cannot be read: " + Disk.cause(e) + ".");
    }
  }

  InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  private void check() throws IOException {
    // The directory comes last, so only a whole file has one.
    try (JarFile whole = new JarFile(file.toFile(), false, ZipFile.OPEN_READ);
        JarInputStream entries = new JarInputStream(open(), false)) {
      Manifest manifest = whole.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw Failure.invalid(
            "It is a jar but not an OSGi bundle: it has no Bundle-SymbolicName. Build it with bnd.");
      }
      while (entries.getNextEntry() != null) {
        entries.closeEntry(); // Checks the entry's CRC.
      }
    }
  }
}
