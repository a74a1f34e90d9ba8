package wallctl.console.commands;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.console.Command;
import wallctl.console.kit.KitCommands;

/** The commands that every console has. They are one component, since each costs start-up time. */
@Component
public final class BasicCommands implements Command.Source {
  private final List<Command> commands = new ArrayList<>();

  /** The commands, over these services. */
  @Activate
  public BasicCommands(
      BundleContext context,
      @Reference Devices devices,
      @Reference DeviceStore store,
      @Reference Drivers drivers) {
    commands.addAll(new UnitCommands(devices, drivers).commands());
    commands.addAll(new DeviceCommands(devices, store, drivers).commands());
    commands.addAll(new DriverCommands(drivers, devices, store).commands());
    commands.addAll(new WatchCommands(context, devices).commands());
    commands.addAll(new KitCommands(context).commands());
  }

  @Override
  public List<Command> commands() {
    return commands;
  }

  @Override
  public int rank() {
    return 0;
  }
}
