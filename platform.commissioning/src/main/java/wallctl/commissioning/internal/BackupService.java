package wallctl.commissioning.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.commissioning.Backups;
import wallctl.engine.Report;
import wallctl.text.Disk;
import wallctl.text.HomeFolder;

/** Backups, comparisons and restores. */
@Component
public final class BackupService implements Backups {
  private static final String LAST_CONFIRMED =
      "This unit cannot be read, so its values are those that it last confirmed since wallctl started.";
  private static final int MOST_NAMED = 5;

  private final Devices devices;
  private final Drivers drivers;
  private final Path folder;
  private final Set<String> restoring = ConcurrentHashMap.newKeySet();

  /** Keeps the state from before each restore in the home's {@code backups} folder. */
  @Activate
  public BackupService(
      BundleContext context, @Reference Devices devices, @Reference Drivers drivers) {
    this(devices, drivers, HomeFolder.of(context.getProperty(HomeFolder.PROPERTY), "backups"));
  }

  BackupService(Devices devices, Drivers drivers, Path folder) {
    this.devices = devices;
    this.drivers = drivers;
    this.folder = folder;
  }

  @Override
  public Backup backup(String device, Consumer<String> progress) {
    Unit unit = new Unit(devices, drivers, device, progress);
    return backupOf(unit, unit.snapshot());
  }

  @Override
  public Backup backup(String device, Path file, Consumer<String> progress) {
    if (Files.isDirectory(file)) {
      throw Failure.invalid(file + " is a folder. Name a file in it.");
    }
    Backup backup = backup(device, progress);
    if (backup.result().values().isEmpty() && backup.readOnly().isEmpty() && Files.exists(file)) {
      throw Failure.invalid(
          "Nothing is known of %s, so %s was left as it is. %s"
              .formatted(device, file, backup.result().message())
              .strip());
    }
    try {
      Disk.replace(file, backup.bytes());
    } catch (IOException e) {
      throw new Failure(Outcome.ERROR, String.valueOf(e.getMessage()));
    }
    return backup;
  }

  @Override
  public Report diff(String device, Path file, Consumer<String> progress) {
    Unit unit = new Unit(devices, drivers, device, progress);
    Snapshot saved = BackupReader.read(file, unit.device(), unit.catalogue());
    return new Report(
        unit.result(Outcome.OK, caveat(unit)),
        saved.differencesOf(unit.snapshot().all()),
        List.of(),
        List.of(),
        Optional.empty());
  }

  @Override
  public Report rehearse(String device, Path file, Consumer<String> progress) {
    Unit unit = new Unit(devices, drivers, device, progress);
    Snapshot saved = BackupReader.read(file, unit.device(), unit.catalogue());
    Snapshot before = unit.snapshot();
    Restore restore = new Restore(unit, before, saved, journal(unit).unfinished().isPresent());
    restore.rehearse();
    return new Report(
        unit.result(Outcome.OK, caveat(unit)),
        saved.differencesOf(before.all()),
        restore.commands(),
        List.of(),
        Optional.empty());
  }

  @Override
  public Report restore(String device, Path file, Runnable consent, Consumer<String> progress) {
    Unit unit = new Unit(devices, drivers, device, progress);
    Snapshot saved = BackupReader.read(file, unit.device(), unit.catalogue());
    consent.run();
    String name = unit.device().name();
    if (!restoring.add(name)) {
      throw Failure.invalid(name + " is already being restored.");
    }
    try {
      return restore(unit, saved);
    } finally {
      restoring.remove(name);
    }
  }

  private Report restore(Unit unit, Snapshot saved) {
    Snapshot before = unit.snapshot();
    List<Difference> differences = saved.differencesOf(before.all());
    Journal journal = journal(unit);
    Optional<Path> unfinished = journal.unfinished();
    Path undo = journal.begin(backupOf(unit, before).bytes(), Instant.now());
    String where =
        "The unit's earlier state is in "
            + undo
            + unfinished
                .map(first -> ", and that from before the restore that was cut short in " + first)
                .orElse("")
            + ".";
    Restore restore = new Restore(unit, before, saved, unfinished.isPresent());
    List<Difference> missed = List.of();
    Result result;
    try {
      restore.run();
      missed = restore.commands().isEmpty() && differences.isEmpty() ? missed : restore.verify();
      if (!restore.isStagedInPart()) {
        journal.end();
      }
      result = ended(unit, restore, differences, missed, where);
    } catch (Failure e) {
      result = unit.cutShort(e, "The restore is not finished: run it again. " + where);
    }
    return new Report(result, differences, restore.commands(), missed, Optional.of(undo));
  }

  private static Result ended(
      Unit unit,
      Restore restore,
      List<Difference> differences,
      List<Difference> missed,
      String where) {
    if (!missed.isEmpty()) {
      return unit.result(
          restore.wasRefused() ? Outcome.REFUSED : Outcome.ERROR,
          "%s did not take %s. %s".formatted(unit.device().name(), named(missed), where));
    }
    StringJoiner message = new StringJoiner(" ");
    List<Difference> readOnly = differences.stream().filter(one -> !one.restorable()).toList();
    if (!readOnly.isEmpty()) {
      message.add("No command can set " + named(readOnly) + ", which differed.");
    }
    if (!unit.catalogue().isReadable()) {
      message.add("This unit cannot be read, so every value was sent, and none was read back.");
    }
    restore.advice().forEach(message::add);
    return unit.result(
        restore.isUnconfirmed() ? Outcome.SENT : Outcome.OK, message.add(where).toString());
  }

  private static String named(List<Difference> values) {
    String first =
        values.stream().limit(MOST_NAMED).map(Difference::name).collect(Collectors.joining(", "));
    return values.size() > MOST_NAMED
        ? first + " and " + (values.size() - MOST_NAMED) + " more"
        : first;
  }

  private static Backup backupOf(Unit unit, Snapshot snapshot) {
    Device device = unit.device();
    List<String> keys = unit.catalogue().family().keys().stream().map(Field::name).toList();
    Values shown = device.settings().only(key -> key.equals("address") || keys.contains(key));
    return new Backup(
        new Result(device.name(), Outcome.OK, caveat(unit), snapshot.values(), device.simulated()),
        snapshot.readOnly(),
        snapshot.unreadable(),
        BackupWriter.text(device, shown, snapshot, caveat(unit), Instant.now()));
  }

  private static String caveat(Unit unit) {
    return unit.catalogue().isReadable() ? "" : LAST_CONFIRMED;
  }

  private Journal journal(Unit unit) {
    return new Journal(folder, unit.device().name());
  }
}
