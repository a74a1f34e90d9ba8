package wallctl.core.drivers;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import wallctl.api.Failure;
import wallctl.api.driver.DeviceDriver;
import wallctl.core.Threads;
import wallctl.text.Durations;

/** Installs a jar beside whatever is running, and finds out whether it works before it is used. */
final class Trial {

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
  Bundle install(Jar jar, boolean shipped) {
    try {
      Bundle bundle =
          context.installBundle(Origin.location(jar.file, shipped, ++serial), jar.open());
      catalog.sideline(bundle.getBundleId());
      return bundle;
    } catch (BundleException | IllegalArgumentException e) {
      throw Failure.invalid("It is not a valid bundle: " + e.getMessage());
    }
  }

  /** Starts a bundle. One that has no driver passes if it offers a library or another service. */
  void start(Bundle bundle, boolean mustHaveDriver) {
    AtomicReference<Thread> starter = new AtomicReference<>();
    try {
      Threads.within(
          LONGEST_START,
          "driver start",
          () -> {
            starter.set(Thread.currentThread());
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
          });
    } catch (ExecutionException e) {
      throw Failure.invalid(Diagnosis.of(e));
    } catch (TimeoutException e) {
      Optional.ofNullable(starter.get()).ifPresent(Trial::abort);
      throw Failure.invalid("It did not start within " + Durations.format(LONGEST_START) + ".");
    }
    Optional<String> fault =
        catalog.refusalOf(bundle.getBundleId()).or(() -> failedComponent(bundle));
    if (catalog.hasDriverFrom(bundle.getBundleId())) {
      fault = fault.or(() -> staleWire(bundle));
    } else if (mustHaveDriver || !isLibrary(bundle)) {
      fault =
          fault.or(
              () ->
                  Optional.of(
                      "It registers no DeviceDriver service. Is its driver marked @Component?"));
    }
    if (fault.isPresent()) {
      throw Failure.invalid(fault.get());
    }
  }

  /** Each tracker of drivers activates a driver anew, so one interrupt may not free the thread. */
  private static void abort(Thread starter) {
    for (int tries = 0; tries < 50 && starter.isAlive(); tries++) {
      starter.interrupt();
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  /** Whether a bundle offers what another jar could need: a package, or a service but a driver. */
  static boolean isLibrary(Bundle bundle) {
    return bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null
        || Stream.ofNullable(bundle.getRegisteredServices())
            .flatMap(Stream::of)
            .flatMap(service -> Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS)))
            .anyMatch(type -> !type.equals(DeviceDriver.class.getName()));
  }

  /** A bundle that imports what it exports is wired to its running version, and runs that code. */
  private static Optional<String> staleWire(Bundle bundle) {
    return Stream.ofNullable(bundle.adapt(BundleWiring.class))
        .flatMap(wiring -> wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream())
        .filter(wire -> bundle.getSymbolicName().equals(wire.getProvider().getSymbolicName()))
        .findFirst()
        .map(
            wire ->
                "It would take its own package %s from version %s. A driver should export nothing."
                    .formatted(
                        wire.getCapability().getAttributes().get(BundleRevision.PACKAGE_NAMESPACE),
                        wire.getProvider().getVersion()));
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
}
