package wallctl.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A distribution with a home.
 *
 * @param distribution its folder
 * @param home what it gets as {@code WALLCTL_HOME}
 */
public record Wallctl(Path distribution, Path home) {
  /** The full distribution, for a test that runs in the runtime's folder. */
  public static Wallctl in(Path home) {
    return new Wallctl(Path.of("target/wallctl").toAbsolutePath(), home);
  }

  /** The command that runs it. */
  public ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of(distribution.resolve("bin/wallctl").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("WALLCTL_HOME", home.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  /** Starts it, with pipes for its input and output. */
  public Running start(String... arguments) {
    try {
      return new Running(command(arguments).start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs it to its end, with no input. */
  public Running.Ended run(String... arguments) {
    return start(arguments).end();
  }

  /** Starts a console that answers each line of input with a line of JSON. */
  public Running console() {
    return start("--json", "--keep-going");
  }

  /** Writes a file in the home. */
  public Path save(String name, byte[] content) {
    try {
      Files.createDirectories(home.resolve(name).getParent());
      return Files.write(home.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a device's file from {@code key=value} words. */
  public Path device(String name, String keys) {
    return save("devices/" + name + ".cfg", keys.replace(' ', '\n').getBytes(UTF_8));
  }
}
