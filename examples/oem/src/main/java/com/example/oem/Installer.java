package com.example.oem;

import static java.lang.System.Logger.Level.INFO;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import wallctl.api.DeviceStore;
import wallctl.api.driver.DeviceDriver;

/** Follows drivers as they come and go, and creates the kiosk's device once its driver is there. */
@Component(immediate = true)
public final class Installer {
  private static final System.Logger LOG = System.getLogger(Installer.class.getName());
  private static final String DRIVER = "lvp606a";

  private final ConfigurationAdmin admin;
  private final String port;

  /** Reads the framework property {@code com.example.port}, which the .bndrun file sets. */
  @Activate
  public Installer(BundleContext context, @Reference ConfigurationAdmin admin) {
    this.admin = admin;
    this.port = Objects.requireNonNull(context.getProperty("com.example.port"), "com.example.port");
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addDriver(DeviceDriver driver) throws IOException {
    LOG.log(INFO, "The kiosk can control: " + driver.family().title());
    if (driver.family().id().equals(DRIVER)) {
      Configuration device =
          admin.getFactoryConfiguration(DeviceStore.FACTORY_PID, Kiosk.WALL, "?");
      // A device is stored, so after the first start it is there, perhaps edited on site.
      if (device.getProperties() == null) {
        device.update(FrameworkUtil.asDictionary(Map.of("driver", DRIVER, "port", port)));
      }
    }
  }

  /** The device stays, and comes up again when its driver does. */
  void removeDriver(DeviceDriver driver) {
    LOG.log(INFO, "A driver has gone: " + driver.getClass().getName());
  }
}
