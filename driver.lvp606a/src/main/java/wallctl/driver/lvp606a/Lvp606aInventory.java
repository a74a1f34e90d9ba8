package wallctl.driver.lvp606a;

import wallctl.api.Request;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Inventory.Step;

/** What a backup holds. No command leaves PIP mode, so what needs that mode is read-only. */
final class Lvp606aInventory {
  private Lvp606aInventory() {}

  static Inventory create() {
    Inventory inventory =
        new Inventory()
            .page(Request.of("settings"))
            .page(Request.of("status"), name -> name.endsWith("-signal") ? "" : name)
            .page(Request.of("transition"), name -> name.equals("transition") ? name : "")
            .page(Request.of("output-window"))
            .page(Request.of("source-windows"));
    for (int number = 2; number <= 9; number++) {
      String window = "window." + number;
      inventory.page(
          Request.of("window").with("number", number), name -> name.equals("window") ? window : "");
    }
    return inventory
        .step(Step.setting("resolution").disturbing(name -> true))
        .settings("output-window", "language", "sharpness")
        .step(Step.sending(Request.of("audio"), "audio.ad1", "audio.ad2"))
        .step(Step.setting("input").disturbing("preselect"::equals))
        .settings("preselect", "transition", "bypass")
        .rule(
            "output-window",
            values -> Lvp606aDriver.requireFit(values.rect("output-window"), () -> values),
            "resolution")
        .rule(
            "audio.ad2",
            values -> Lvp606aDriver.requireDifferent(values.under("audio.")),
            "audio.ad1")
        .unreadable("Presets 1 to 7, and which of them is current.", "What pip-dejitter sets.");
  }
}
