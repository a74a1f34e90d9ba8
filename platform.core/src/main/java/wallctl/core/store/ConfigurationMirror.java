package wallctl.core.store;

import static java.lang.System.Logger.Level.WARNING;

import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.DeviceStore;
import wallctl.api.Failure;
import wallctl.text.Words;

/**
 * Keeps each device file and its factory configuration the same, whichever is changed. The listener
 * is synchronous, so a device exists when the update that made it returns.
 */
@Component(immediate = true)
public final class ConfigurationMirror implements SynchronousConfigurationListener {
  private static final System.Logger LOG = System.getLogger(ConfigurationMirror.class.getName());
  private static final String FILE = "wallctl.file";
  private static final Pattern NO_KEY = Pattern.compile("name|(service|felix|wallctl)\\..*|[.:].*");

  private final DeviceFolder folder;
  private final ConfigurationAdmin admin;
  private final Runnable stop;

  /** By the key of a device's name. Guarded by the folder, as is the flag. */
  private final Map<String, Image> images = new HashMap<>();

  private boolean mirroring;

  private record Image(String pid, Configuration configuration, @Nullable Definition shown) {}

  private interface Change {
    void make() throws IOException;
  }

  /** Stores the configurations that were made before this started, and mirrors every file. */
  @Activate
  public ConfigurationMirror(@Reference DeviceFolder folder, @Reference ConfigurationAdmin admin)
      throws IOException, InvalidSyntaxException {
    this.folder = folder;
    this.admin = admin;
    Configuration[] earlier =
        admin.listConfigurations("(service.factoryPid=" + DeviceStore.FACTORY_PID + ")");
    synchronized (folder) {
      for (Configuration configuration : earlier == null ? new Configuration[0] : earlier) {
        if (configuration.getProperties().get(FILE) == null) {
          guarded(configuration.getPid(), () -> store(configuration));
        } else {
          configuration.delete();
        }
      }
      stop = folder.observe(this::showFiles);
    }
  }

  @Deactivate
  void close() {
    stop.run();
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (!DeviceStore.FACTORY_PID.equals(event.getFactoryPid())) {
      return;
    }
    synchronized (folder) {
      String pid = event.getPid();
      if (!mirroring && event.getType() == ConfigurationEvent.CM_UPDATED) {
        guarded(pid, () -> store(admin.getConfiguration(pid, null)));
      } else if (!mirroring && event.getType() == ConfigurationEvent.CM_DELETED) {
        guarded(pid, () -> removeDeviceOf(pid));
      }
    }
  }

  /** One configuration that cannot be stored must not keep the others from their files. */
  private static void guarded(String pid, Change change) {
    try {
      change.make();
    } catch (IOException | Failure e) {
      LOG.log(WARNING, "The configuration " + pid + " was not stored: " + e.getMessage());
    }
  }

  private void store(Configuration configuration) throws IOException {
    Map<String, Object> properties = FrameworkUtil.asMap(configuration.getProperties());
    String pid = configuration.getPid();
    String name =
        String.valueOf(
            properties.getOrDefault("name", pid.substring(DeviceStore.FACTORY_PID.length() + 1)));
    String flaw = Names.flaw(name).orElse(null);
    if (flaw != null) {
      LOG.log(WARNING, "The configuration " + pid + " was not stored: " + flaw);
      return;
    }
    Image earlier = images.remove(Names.key(name));
    if (earlier != null && !earlier.pid.equals(pid)) {
      delete(earlier);
    }
    removeDeviceOf(pid);
    Definition device = folder.definitions().get(Names.key(name));
    Map<String, String> keys = new LinkedHashMap<>();
    if (device != null) {
      device.entries().keySet().forEach(key -> keys.put(key, ""));
    }
    new TreeMap<>(properties).forEach((key, value) -> keys.put(Words.fold(key), text(value)));
    keys.keySet().removeIf(NO_KEY.asMatchPredicate());
    images.put(Names.key(name), new Image(pid, configuration, null));
    if (device == null
        || keys.entrySet().stream()
            .anyMatch(key -> !key.getValue().equals(device.value(key.getKey())))) {
      folder.change(name, keys);
    }
  }

  private void removeDeviceOf(String pid) {
    for (String key : List.copyOf(images.keySet())) {
      if (images.computeIfPresent(key, (same, image) -> image.pid.equals(pid) ? null : image)
          == null) {
        Optional.ofNullable(folder.definitions().get(key)).ifPresent(folder::delete);
      }
    }
  }

  private void showFiles() {
    Map<String, Definition> devices = folder.definitions();
    try {
      for (String key : List.copyOf(images.keySet())) {
        if (!devices.containsKey(key)) {
          delete(Objects.requireNonNull(images.remove(key)));
        }
      }
      for (Map.Entry<String, Definition> device : devices.entrySet()) {
        show(device.getValue(), images.get(device.getKey()));
      }
    } catch (IOException | IllegalStateException e) {
      LOG.log(WARNING, "Configuration Admin did not take the devices: " + e);
    }
  }

  private void show(Definition device, @Nullable Image image) throws IOException {
    if (device.flaw().isPresent() || (image != null && device.equals(image.shown))) {
      return;
    }
    Map<String, Object> properties =
        new HashMap<>(Map.of("name", device.name(), FILE, device.file().toString()));
    device.entries().forEach((key, entry) -> properties.putIfAbsent(key, entry.value()));
    properties.keySet().removeIf(key -> !key.matches("[a-z0-9]+([.-][a-z0-9]+)*"));
    mirroring = true;
    try {
      Configuration configuration = image == null ? create(device.name()) : image.configuration;
      configuration.update(FrameworkUtil.asDictionary(properties));
      images.put(
          Names.key(device.name()), new Image(configuration.getPid(), configuration, device));
    } finally {
      mirroring = false;
    }
  }

  /** Named after its device, unless a device that was renamed still has that configuration. */
  private Configuration create(String name) throws IOException {
    Configuration named = admin.getFactoryConfiguration(DeviceStore.FACTORY_PID, name, "?");
    return images.values().stream().anyMatch(image -> image.pid.equals(named.getPid()))
        ? admin.createFactoryConfiguration(DeviceStore.FACTORY_PID, "?")
        : named;
  }

  private void delete(Image image) throws IOException {
    mirroring = true;
    try {
      image.configuration.delete();
    } finally {
      mirroring = false;
    }
  }

  private static String text(Object value) {
    if (value.getClass().isArray()) {
      return text(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    return value instanceof Collection<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
        : value.toString().strip();
  }
}
