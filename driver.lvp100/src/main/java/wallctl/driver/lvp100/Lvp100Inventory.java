package wallctl.driver.lvp100;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Inventory.Step;

/** What a backup holds, and the way through the display modes that a restore takes. */
final class Lvp100Inventory {
  private static final String MODE = "display-mode";
  private static final String SWITCH = "switch";

  /** The values that can be set only in switching mode. */
  private static final List<String> SWITCHED = List.of("input", "bypass", "freeze");

  private static final Set<String> NO_SETTINGS =
      Set.of("busy", "pip", "input-signal", "pip-input-signal");

  private Lvp100Inventory() {}

  static Inventory create() {
    Inventory inventory =
        new Inventory()
            .page(Request.of("output"))
            .page(Request.of("settings"))
            .page(Request.of("status"), name -> NO_SETTINGS.contains(name) ? "" : name)
            .step(Step.setting("resolution").disturbing(name -> true));
    window(inventory, "output-window", Request.of("output-window"));
    for (String layout : List.of("1", "2", "3")) {
      for (String picture : List.of("main", "sub")) {
        Request which = Request.of("pip-window", layout, picture);
        String window = "pip-window." + layout + "." + picture;
        inventory.page(which, name -> name.equals("pip-window") ? window : "");
        window(inventory, window, which);
      }
    }
    return inventory
        .settings("brightness", "saturation", "sharpness", "pip-layout", "transition")
        .step(
            Step.of(
                List.of("input", "bypass", "freeze", "pip-input", MODE), Lvp100Inventory::sources))
        .rule(MODE, Lvp100Inventory::requireReachable)
        .rule("brightness", Lvp100Inventory::requireOnScale, "brightness-scale")
        .unreadable("What the manual's lost sections set, such as the text overlay.");
  }

  private static void window(Inventory inventory, String name, Request command) {
    inventory
        .step(Step.sending(command, name))
        .rule(
            name, values -> Lvp100Driver.requireFit(values.rect(name), () -> values), "resolution");
  }

  /** Only showing a PIP sets its source, so one may be shown for a moment. */
  private static List<Request> sources(Values present, Values wanted) {
    Predicate<String> differs = name -> !present.is(name, wanted.text(name));
    List<Request> commands = new ArrayList<>();
    if (!present.is(MODE, SWITCH)) {
      commands.add(Request.of("pip", "off"));
    }
    SWITCHED.stream()
        .filter(differs)
        .forEach(name -> commands.add(Request.of(name, wanted.text(name))));
    boolean shown = wanted.is(MODE, "pip");
    if (shown || differs.test("pip-input")) {
      commands.add(Request.of("pip", "on"));
      commands.add(Request.of("pip-input", wanted.text("pip-input")));
      if (!shown) {
        commands.add(Request.of("pip", "off"));
      }
    }
    if (wanted.is(MODE, "pre-pip")) {
      commands.add(Request.of("pip", "on"));
    }
    return commands;
  }

  private static void requireReachable(Values values) {
    if (!Set.of(SWITCH, "pre-pip", "pip").contains(values.text(MODE))) {
      throw Failure.invalid("No known command leads to " + values.get(MODE) + ".");
    }
  }

  private static void requireOnScale(Values values) {
    if (values.is("brightness-scale", "0-64") && values.number("brightness") > 64) {
      throw Failure.invalid("The brightness scale ends at 64.");
    }
  }
}
