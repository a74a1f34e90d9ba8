package com.example.oem;

import static java.lang.System.Logger.Level.INFO;

import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.DeviceListener;
import wallctl.api.Devices;
import wallctl.api.Request;
import wallctl.api.Result;

/** Switches the wall to the player each time that it comes online, as after a power cut. */
@Component(immediate = true)
public final class Kiosk implements DeviceListener {
  static final String WALL = "wall";

  private static final System.Logger LOG = System.getLogger(Kiosk.class.getName());

  private final Devices devices;
  private final AtomicBoolean online = new AtomicBoolean();

  /** A listener hears of changes only, so this starts from the states of the moment. */
  @Activate
  public Kiosk(@Reference Devices devices) {
    this.devices = devices;
    devices.list().forEach(this::deviceChanged);
  }

  @Override
  public void deviceChanged(Device device) {
    boolean isOnline = device.state() == Device.State.ONLINE;
    if (device.name().equals(WALL) && !online.getAndSet(isOnline) && isOnline) {
      Result result = devices.send(WALL, Request.of("input", "dvi")).join();
      LOG.log(
          INFO, "Switching the wall to the player: " + result.outcome() + " " + result.message());
    }
  }
}
