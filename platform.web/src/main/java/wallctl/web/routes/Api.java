package wallctl.web.routes;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.web.http.Reply;
import wallctl.web.http.Route;

/** Every route under {@code /api}. */
@Component(service = Api.class)
public final class Api {
  private final List<Route> routes = new ArrayList<>();
  private final Extra backups;
  private final Extra scenes;

  /** The routes over these services. */
  @Activate
  public Api(
      BundleContext context,
      @Reference Devices devices,
      @Reference Drivers drivers,
      @Reference DeviceStore store,
      @Reference Events events) {
    routes.addAll(new DriverRoutes(drivers, store).routes());
    routes.addAll(new DeviceRoutes(devices, drivers).routes());
    backups =
        new Extra(context, "wallctl.commissioning.Backups", "platform.commissioning", "backups");
    scenes = new Extra(context, "wallctl.scenes.Scenes", "platform.scenes", "scenes");
    routes.add(new BackupRoute(backups, devices).route());
    routes.addAll(new SceneRoutes(scenes).routes());
    routes.add(events.route());
    routes.add(
        Route.lookUp(
            "/api/openapi.json",
            "Describes the API, with the drivers and devices that are there now",
            ask -> Reply.of(200, new OpenApi(routes, devices, drivers).document())));
  }

  /** Cancels the backups and scenes that are under way. */
  @Deactivate
  public void stop() {
    backups.close();
    scenes.close();
  }

  /** The routes. */
  public List<Route> routes() {
    return List.copyOf(routes);
  }
}
