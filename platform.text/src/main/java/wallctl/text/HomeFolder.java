package wallctl.text;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folders of the home. */
public final class HomeFolder {
  /** The framework property that names the home. */
  public static final String PROPERTY = "wallctl.home";

  private HomeFolder() {}

  /** A folder of the home that the property names, or else of {@code ~/.wallctl}. */
  public static Path of(@Nullable String home, String name) {
    Path root = home == null ? Path.of(System.getProperty("user.home"), ".wallctl") : Path.of(home);
    return root.resolve(name).toAbsolutePath();
  }
}
