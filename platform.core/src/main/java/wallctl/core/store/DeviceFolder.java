package wallctl.core.store;

import static java.lang.System.Logger.Level.WARNING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.core.Patrol;
import wallctl.core.Stamp;
import wallctl.text.Disk;
import wallctl.text.HomeFolder;
import wallctl.text.Words;

/**
 * The device files in the home. They are the truth, whether a person or the platform wrote them.
 */
@Component(service = DeviceFolder.class, immediate = true)
public final class DeviceFolder {
  private static final System.Logger LOG = System.getLogger(DeviceFolder.class.getName());
  private static final String EXTENSION = ".cfg";
  private static final Duration SCAN = Duration.ofMillis(200);
  private static final Duration SETTLE = Duration.ofMillis(20);

  private final Path folder;
  private final Map<Path, Stamp> taken = new HashMap<>();
  private final Map<Path, Definition> files = new TreeMap<>();
  private final List<Runnable> observers = new CopyOnWriteArrayList<>();
  private final Patrol scanner;
  private Map<Path, Stamp> seen = Map.of();
  private volatile SortedMap<String, Definition> definitions = Collections.emptySortedMap();
  private String trouble = "";

  /** Watches the home's folder. */
  @Activate
  public DeviceFolder(BundleContext context) {
    this(HomeFolder.of(context.getProperty(HomeFolder.PROPERTY), "devices"));
  }

  /** Watches a folder. */
  public DeviceFolder(Path folder) {
    this.folder = folder;
    scan(file -> true);
    scanner = new Patrol("device scan", List.of(folder), SCAN, () -> scan(file -> false));
  }

  /** Stops watching. */
  @Deactivate
  public void close() {
    scanner.close();
  }

  /** Every device, by the {@linkplain Names#key key} of its name. */
  public SortedMap<String, Definition> definitions() {
    return definitions;
  }

  /** Calls an observer now, and after every change until the result is run. */
  public synchronized Runnable observe(Runnable observer) {
    observers.add(observer);
    observer.run();
    return () -> observers.remove(observer);
  }

  /** Takes in what was saved a moment ago, without waiting for the next scan. */
  public void catchUp() {
    if (scan(file -> false)) {
      LockSupport.parkNanos(SETTLE.toNanos());
      scan(file -> false);
    }
  }

  /**
   * Changes keys in a device's file, or makes the file.
   *
   * @throws Failure if the file cannot be read or written
   */
  public synchronized void change(String name, Map<String, String> keys) {
    Definition existing = definitions.get(Names.key(name));
    try {
      Path file = existing == null ? folder.resolve(name + EXTENSION) : existing.file();
      DeviceFile changed =
          (Files.exists(file) ? DeviceFile.read(file) : DeviceFile.EMPTY).with(keys);
      Files.createDirectories(folder);
      changed.write(file);
      taken.remove(file);
      scan(found -> Names.key(nameOf(found)).equals(Names.key(nameOf(file))));
    } catch (InvalidPathException e) {
      throw Failure.invalid(
          "This system's locale cannot spell " + Words.quote(name) + ". Use a UTF-8 locale.");
    } catch (IOException e) {
      throw new Failure(
          Outcome.ERROR,
          e instanceof java.nio.file.FileSystemException
              ? "Cannot make " + folder + ": " + Disk.cause(e) + "."
              : String.valueOf(e.getMessage()));
    }
  }

  synchronized void delete(Definition device) {
    try {
      Files.deleteIfExists(device.file());
      scan(device.file()::equals);
    } catch (IOException e) {
      throw new Failure(
          Outcome.ERROR, "Cannot delete " + device.file() + ": " + Disk.cause(e) + ".");
    }
  }

  /**
   * Reads what has changed, and says whether a change is still waiting. An editor may save in
   * several steps, so a change counts once two scans agree on it, unless it is known to be whole.
   */
  private synchronized boolean scan(Predicate<Path> whole) {
    Map<Path, Stamp> now = list();
    Set<Path> changed = new HashSet<>(now.keySet());
    changed.addAll(files.keySet());
    changed.removeIf(file -> now.containsKey(file) && now.get(file).equals(taken.get(file)));
    boolean waiting =
        changed.removeIf(
            file -> !whole.test(file) && !Objects.equals(now.get(file), seen.get(file)));
    seen = now;
    changed.forEach(file -> take(file, now.get(file)));
    if (!changed.isEmpty()) {
      definitions = Collections.unmodifiableSortedMap(byName());
      observers.forEach(Runnable::run);
    }
    return waiting;
  }

  /** A folder that cannot be listed has not lost its devices. */
  private Map<Path, Stamp> list() {
    try {
      Map<Path, Stamp> stamps = Stamp.list(folder, EXTENSION);
      trouble = "";
      return stamps;
    } catch (IOException e) {
      if (!trouble.equals(Disk.cause(e))) {
        trouble = Disk.cause(e);
        LOG.log(WARNING, "Cannot list " + folder + ": " + trouble);
      }
      return seen;
    }
  }

  private void take(Path file, @Nullable Stamp stamp) {
    if (stamp == null) {
      taken.remove(file);
      files.remove(file);
      return;
    }
    taken.put(file, stamp);
    String name = nameOf(file);
    Instant modified = stamp.modified().toInstant();
    try {
      Definition read = DeviceFile.read(file).define(name, file, modified);
      files.put(
          file,
          Names.flaw(name)
              .map(flaw -> read.flawed(name, file + ": " + flaw + " Rename the file."))
              .orElse(read));
    } catch (IOException e) {
      files.put(
          file,
          new Definition(
              name, file, modified, Map.of(), Optional.of(String.valueOf(e.getMessage()))));
    }
  }

  /** Of two files whose names differ only in case, the older keeps the name. */
  private SortedMap<String, Definition> byName() {
    SortedMap<String, Definition> named = new TreeMap<>();
    for (Definition device :
        files.values().stream().sorted(Comparator.comparing(Definition::modified)).toList()) {
      Definition first = named.putIfAbsent(Names.key(device.name()), device);
      for (int copy = 2; first != null; copy++) {
        String name = device.name() + "~" + copy;
        String why =
            device.file() + " names the same device as " + first.file() + ". Rename or delete one.";
        first = named.putIfAbsent(Names.key(name), device.flawed(name, why)) == null ? null : first;
      }
    }
    return named;
  }

  private static String nameOf(Path file) {
    String name = file.getFileName().toString();
    return Words.composed(name.substring(0, name.length() - EXTENSION.length()).strip());
  }
}
