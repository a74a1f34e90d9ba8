package wallctl.core.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.DeviceStore;
import wallctl.api.Failure;
import wallctl.api.driver.Field;
import wallctl.core.devices.Fleet;
import wallctl.core.drivers.Catalog;
import wallctl.text.Words;

/** Checks what users add and edit, so that a mistake is refused and never stored. */
@Component
public final class CheckedStore implements DeviceStore {
  private final DeviceFolder folder;
  private final Catalog catalog;
  private final Fleet fleet;

  /** A store over a folder, whose changes the fleet follows. */
  @Activate
  public CheckedStore(
      @Reference DeviceFolder folder, @Reference Catalog catalog, @Reference Fleet fleet) {
    this.folder = folder;
    this.catalog = catalog;
    this.fleet = fleet;
  }

  @Override
  public Device add(String typedName, Map<String, String> typedKeys) {
    String name = Words.composed(typedName);
    Map<String, String> keys = folded(typedKeys);
    Names.flaw(name)
        .ifPresent(
            flaw -> {
              throw Failure.invalid(flaw);
            });
    synchronized (folder) {
      folder.catchUp();
      for (Definition other : folder.definitions().values()) {
        if (Names.key(other.name()).equals(Names.key(name))) {
          throw Failure.invalid(
              "There is already a device "
                  + other.name()
                  + ". Change it with edit, or remove it first.");
        } else if (other.groups().stream().map(Names::key).anyMatch(Names.key(name)::equals)) {
          throw Failure.invalid(
              name + " is a group of " + other.name() + ", so it cannot be a device too.");
        }
      }
      keys.putIfAbsent("driver", "");
      keys.putIfAbsent("port", "");
      check(name, "", keys);
      folder.change(name, keys);
    }
    return fleet.settled(name);
  }

  @Override
  public Device edit(String name, Map<String, String> typedKeys) {
    Map<String, String> keys = folded(typedKeys);
    synchronized (folder) {
      Definition device = find(name);
      Map<String, String> checked = new LinkedHashMap<>();
      if (keys.containsKey("driver")) {
        device.entries().forEach((key, entry) -> checked.put(key, entry.value()));
      }
      checked.putAll(keys);
      checked
          .entrySet()
          .removeIf(
              key ->
                  key.getValue().isEmpty()
                      && device.entries().containsKey(key.getKey())
                      && !isRequired(key.getKey()));
      check(device.name(), device.driver(), checked);
      folder.change(device.name(), keys);
    }
    return fleet.settled(name);
  }

  @Override
  public void remove(String name) {
    synchronized (folder) {
      folder.delete(find(name));
    }
    fleet.awaitFreedPorts();
  }

  @Override
  public List<Field> keys(String driver) {
    return Settings.keys(Optional.of(catalog.require(driver)));
  }

  private Definition find(String name) {
    folder.catchUp();
    Definition device = folder.definitions().get(Names.key(name));
    if (device == null) {
      throw Failure.invalid(
          Words.unknown(
              "device",
              name,
              folder.definitions().values().stream().map(Definition::name).toList()));
    }
    return device;
  }

  private void check(String name, String presentDriver, Map<String, String> keys) {
    String driver = keys.get("driver");
    List<Field> known =
        Settings.keys(
            driver == null ? catalog.find(presentDriver) : Optional.of(catalog.require(driver)));
    keys.forEach(
        (key, value) -> {
          if (key.equals("port")) {
            fleet.checkPort(value);
          } else if (!isRequired(key)
              && !(value.isEmpty() && known.stream().anyMatch(field -> field.name().equals(key)))) {
            Settings.parse(known, key, value);
          }
        });
    for (String group : Settings.split(keys.getOrDefault("groups", ""))) {
      if (Names.key(group).equals(Names.key(name))
          || folder.definitions().containsKey(Names.key(group))) {
        throw Failure.invalid(group + " is a device, so it cannot be a group too.");
      }
    }
  }

  private static boolean isRequired(String key) {
    return key.equals("driver") || key.equals("port");
  }

  private static Map<String, String> folded(Map<String, String> typed) {
    Map<String, String> keys = new LinkedHashMap<>();
    typed.forEach(
        (key, value) -> {
          if (keys.put(Words.fold(key), value.strip()) != null) {
            throw Failure.invalid(Words.quote(key) + " is given twice.");
          }
        });
    keys.computeIfPresent("driver", (key, driver) -> Words.fold(driver));
    return keys;
  }
}
