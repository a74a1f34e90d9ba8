package wallctl.transport.sim;

import static java.lang.System.Logger.Level.WARNING;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.DeviceListener;
import wallctl.api.DeviceStore;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.transport.Transport;

/**
 * With the framework property {@code wallctl.demo}, gives each driver a simulated unit of its name.
 */
@Component(
    immediate = true,
    reference = @Reference(name = "ports", service = Transport.class, target = "(scheme=sim)"))
public final class Demo implements DeviceListener {
  private static final System.Logger LOG = System.getLogger(Demo.class.getName());

  private final boolean wanted;
  private final Drivers drivers;
  private final DeviceStore store;
  private final Set<String> served = new HashSet<>();

  /** Adds the devices before the runtime is ready, so that the first command finds them. */
  @Activate
  public Demo(BundleContext context, @Reference Drivers drivers, @Reference DeviceStore store) {
    this.wanted = Boolean.parseBoolean(context.getProperty("wallctl.demo"));
    this.drivers = drivers;
    this.store = store;
    driversChanged();
  }

  @Override
  public synchronized void driversChanged() {
    for (Drivers.Entry driver : wanted ? drivers.list() : List.<Drivers.Entry>of()) {
      try {
        if (driver.problem().isEmpty() && served.add(driver.id())) {
          store.add(
              driver.id(),
              new TreeMap<>(Map.of("driver", driver.id(), "port", "sim:" + driver.id())));
        }
      } catch (Failure e) {
        LOG.log(WARNING, "There is no demo device for " + driver.id() + ". " + e.getMessage());
      }
    }
  }
}
