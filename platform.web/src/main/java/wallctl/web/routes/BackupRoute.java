package wallctl.web.routes;

import wallctl.api.Devices;
import wallctl.commissioning.Backups;
import wallctl.web.http.Ask;
import wallctl.web.http.Rejection;
import wallctl.web.http.Reply;
import wallctl.web.http.Route;

/** A unit's settings as a download. Nothing is written on the server. */
record BackupRoute(Extra backups, Devices devices) {
  static final String PATH = "/api/devices/{name}/backup";

  Route route() {
    return new Route(
        "GET",
        PATH,
        "Reads every setting of a unit, and gives the file that restore takes",
        ask -> backups.use(service -> download(service, ask)));
  }

  private Reply download(Object service, Ask ask) {
    ask.requireNoArguments();
    String device = Rejection.unlessFound(() -> devices.get(ask.name("name"))).name();
    Backups.Backup backup = ((Backups) service).backup(device, progress -> {});
    backup.result().orThrow();
    return Reply.of(200, "application/json", backup.bytes())
        .with(
            "Content-Disposition",
            "attachment; filename*=UTF-8''" + Route.segment(device) + ".json");
  }
}
