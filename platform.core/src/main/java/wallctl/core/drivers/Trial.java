package wallctl.core.drivers;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import wallctl.api.Failure;
import wallctl.api.driver.DeviceDriver;
import wallctl.core.Threads;
import wallctl.text.Disk;
import wallctl.text.Durations;

/** Installs a jar beside whatever is running, and finds out whether it works before it is used. */
final class Trial {
  private static final int LARGEST = 64 * 1024 * 1024;
  private static final Duration LONGEST_START = Duration.ofSeconds(5);

  private final BundleContext context;
  private final ServiceComponentRuntime components;
  private final Catalog catalog;
  private long serial = System.currentTimeMillis();

  Trial(BundleContext context, ServiceComponentRuntime components, Catalog catalog) {
    this.context = context;
    this.components = components;
    this.catalog = catalog;
  }

  /**
   * Installs a copy of the jar, with its drivers sidelined.
   *
   * @throws Failure that says what is wrong with the file; so does {@link #start}
   */
  Bundle install(Path jar, boolean shipped) {
    try {
      Bundle bundle =
          context.installBundle(
              Origin.location(jar, shipped, ++serial), new ByteArrayInputStream(read(jar)));
      catalog.sideline(bundle.getBundleId());
      return bundle;
    } catch (ZipException | EOFException e) {
      throw Failure.invalid(
          "It is not a whole jar: it is half copied, damaged, or not a zip file.");
    } catch (IOException e) {
      throw Failure.invalid("It cannot be read: " + Disk.cause(e) + ".");
    } catch (BundleException | IllegalArgumentException e) {
      throw Failure.invalid("It is not a valid bundle: " + e.getMessage());
    }
  }

  /** Starts a bundle. One that has no driver passes if it offers a library or another service. */
  void start(Bundle bundle, boolean mustHaveDriver) {
    try {
      Threads.within(
          LONGEST_START,
          "driver start",
          () -> {
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
          });
    } catch (ExecutionException e) {
      throw Failure.invalid(Diagnosis.of(e));
    } catch (TimeoutException e) {
      throw Failure.invalid("It did not start within " + Durations.format(LONGEST_START) + ".");
    }
    Optional<String> fault =
        catalog.refusalOf(bundle.getBundleId()).or(() -> failedComponent(bundle));
    if (fault.isPresent()) {
      throw Failure.invalid(fault.get());
    }
    boolean offersMore =
        bundle.getRegisteredServices() != null
            || bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null;
    if (!catalog.hasDriverFrom(bundle.getBundleId()) && (mustHaveDriver || !offersMore)) {
      throw Failure.invalid(
          "It registers no DeviceDriver service. Is its driver marked @Component?");
    }
  }

  private Optional<String> failedComponent(Bundle bundle) {
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO instance :
          components.getComponentConfigurationDTOs(component)) {
        boolean isDriver =
            List.of(component.serviceInterfaces).contains(DeviceDriver.class.getName());
        if (instance.failure != null) {
          return Optional.of(Diagnosis.ofTrace(instance.failure));
        } else if (isDriver && instance.unsatisfiedReferences.length > 0) {
          return Optional.of(
              "Its driver needs the service "
                  + instance.unsatisfiedReferences[0].name
                  + ", which is missing.");
        } else if (isDriver && instance.state != ComponentConfigurationDTO.ACTIVE) {
          return Optional.of(whyNotLoaded(bundle, component.implementationClass));
        }
      }
    }
    return Optional.empty();
  }

  private static String whyNotLoaded(Bundle bundle, String name) {
    try {
      Class.forName(name, true, bundle.loadClass(name).getClassLoader());
      return "Its driver " + name + " did not activate. The log may say why.";
    } catch (ClassNotFoundException | LinkageError e) {
      return Diagnosis.of(e);
    }
  }

  private static byte[] read(Path jar) throws IOException {
    if (Files.size(jar) > LARGEST) {
      throw Failure.invalid("It is larger than the limit of 64 MiB.");
    }
    byte[] bytes = Files.readAllBytes(jar);
    // The directory comes last, so only a whole file has one.
    try (JarFile whole = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ);
        JarInputStream entries = new JarInputStream(new ByteArrayInputStream(bytes), false)) {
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
    return bytes;
  }
}
