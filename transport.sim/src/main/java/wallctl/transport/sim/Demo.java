package wallctl.transport.sim;

import static java.lang.System.Logger.Level.WARNING;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.SatisfyingConditionTarget;
import wallctl.api.DeviceListener;
import wallctl.api.DeviceStore;
import wallctl.api.Drivers;
import wallctl.api.Failure;

/**
 * Gives each driver a simulated unit of its name. It waits for the condition {@code wallctl.demo},
 * which the launcher sets for {@code --demo} when every bundle has started.
 */
@Component(immediate = true)
@SatisfyingConditionTarget("(osgi.condition.id=wallctl.demo)")
public final class Demo implements DeviceListener {
  private static final System.Logger LOG = System.getLogger(Demo.class.getName());
  private final Drivers drivers;
  private final DeviceStore store;
  private final Set<String> served = new HashSet<>();

  /** Adds the devices before the runtime is ready, so that the first command finds them. */
  @Activate
  public Demo(@Reference Drivers drivers, @Reference DeviceStore store) {
    this.drivers = drivers;
    this.store = store;
    driversChanged();
  }

  @Override
  public synchronized void driversChanged() {
    for (Drivers.Entry driver : drivers.list()) {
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
