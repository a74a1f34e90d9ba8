package wallctl.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wallctl.text.Disk;

/** The secret that every API call must show. */
final class Token {
  private static final String SCHEME = "Bearer ";
  private static final Pattern FORM = Pattern.compile("[A-Za-z0-9._~+/=-]{16,512}");
  private static final int RANDOM_BYTES = 24;

  private final String secret;

  private Token(String secret) {
    this.secret = secret;
  }

  /**
   * The token in a file, which is made if it is missing or empty, and which only its owner may
   * read.
   *
   * @throws IOException with the cause and the remedy
   */
  static Token keptIn(Path file) throws IOException {
    String kept;
    try {
      kept = Files.exists(file) ? read(file) : "";
      kept = kept.isEmpty() ? create(file) : kept;
    } catch (IOException e) {
      throw new IOException(
          "Cannot use " + file + ": " + Disk.cause(e) + ". Run as its owner, or delete it.", e);
    }
    if (!FORM.matcher(kept).matches()) {
      throw new IOException(
          file
              + " does not hold a token of 16 to 512 letters and digits. Delete it, and a new one is made.");
    }
    return new Token(kept);
  }

  private static String read(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8).strip();
    PosixFileAttributeView mode = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    if (mode != null && !ownerOnly.containsAll(mode.readAttributes().permissions())) {
      mode.setPermissions(ownerOnly);
    }
    return text;
  }

  /** A temporary file has mode 600 from its first moment. */
  private static String create(Path file) throws IOException {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".wallctl-", ".tmp");
    try {
      Files.writeString(draft, secret + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return secret;
  }

  /** Whether an {@code Authorization} header holds it. The time taken says nothing about it. */
  boolean isIn(@Nullable String header) {
    return header != null
        && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        && MessageDigest.isEqual(
            header.substring(SCHEME.length()).strip().getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  /** The end of the panel's address. Browsers do not send a fragment, so no log sees it. */
  String fragment() {
    return "#token=" + secret;
  }
}
