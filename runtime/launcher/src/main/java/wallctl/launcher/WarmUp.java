package wallctl.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.net.StandardProtocolFamily;
import java.nio.channels.SocketChannel;
import java.nio.channels.spi.SelectorProvider;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.xml.sax.helpers.DefaultHandler;

/** Felix starts on one core. Meanwhile another does the first use of what will be needed next. */
final class WarmUp {
  private static final Set<String> ALWAYS_USED =
      Set.of("wallctl.platform.api", "wallctl.platform.core");

  /** The first record to be compared pays for all. */
  private record Pair(Object first, Object second) {}

  private interface Work {
    void run() throws Exception;
  }

  private WarmUp() {}

  /** The socket is needed whether this process attaches to another or listens for others. */
  static void socket() {
    nameSocketProvider();
    start(() -> SocketChannel.open(StandardProtocolFamily.UNIX).close());
  }

  /** Java would search every jar and module for another before it took its own, for Linux. */
  private static void nameSocketProvider() {
    try {
      Class<?> own = Class.forName("sun.nio.ch.EPollSelectorProvider", false, null);
      System.getProperties()
          .putIfAbsent(SelectorProvider.class.getName(), own.getConstructor().getName());
    } catch (ReflectiveOperationException e) {
      // On another system, Java searches.
    }
  }

  static void libraries() {
    start(WarmUp::useLibraries);
  }

  /** Loads the classes of the API and the core, while Declarative Services starts. */
  static void classesOf(List<Bundle> resolved) {
    start(
        () -> {
          for (Bundle bundle : resolved) {
            if (ALWAYS_USED.contains(String.valueOf(bundle.getSymbolicName()))) {
              loadClasses(bundle);
            }
          }
        });
  }

  private static void loadClasses(Bundle bundle) throws ClassNotFoundException {
    int own = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file : bundle.adapt(BundleWiring.class).listResources("wallctl", "*.class", own)) {
      bundle.loadClass(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
    }
  }

  private static void start(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (Exception | LinkageError e) {
                // Whoever needs it will meet the same failure, and report it.
              }
            },
            "wallctl warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** In the order in which Felix, Gogo, Declarative Services and the core get to them. */
  private static List<Object> useLibraries() throws Exception {
    return List.of(
        String.format("%03d", 1),
        Logger.getGlobal(),
        LocalTime.now(ZoneId.systemDefault()),
        usedParser(),
        new HashSet<>(List.of(new Pair(1, 2), new Pair(1, 2))),
        Class.forName("com.fazecast.jSerialComm.SerialPort"));
  }

  private static SAXParser usedParser() throws Exception {
    SAXParser parser = SAXParserFactory.newDefaultNSInstance().newSAXParser();
    parser.parse(new ByteArrayInputStream("<a/>".getBytes(UTF_8)), new DefaultHandler());
    return parser;
  }
}
