// The card that holds the drawing, with the choice of what it shows.

/** @import { Control } from "../model/control.js" */
/** @import { Surface } from "../model/surface.js" */
/** @import { Family } from "../model/types.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { options } from "../model/control.js";
import { livePreset, surfacesOf, windowsOf } from "../model/surface.js";
import { el, keyed, setText } from "./dom.js";
import { drawing } from "./drawing.js";
import { title } from "./words.js";

/**
 * @param {Seat} seat
 * @param {Family} family
 * @returns {(View & { controls: () => Control[] }) | undefined} Nothing if it has no geometry.
 */
export function geometry(seat, family) {
  const surfaces = surfacesOf(family);
  const [first] = surfaces;
  if (!first) {
    return undefined;
  }
  const which = el(
    "select",
    { "aria-label": "What is drawn", hidden: surfaces.length === 1 },
    ...surfaces.map((each) => el("option", {}, nameOf(each))),
  );
  const live = el("option", { value: "" });
  const presets = surfaces
    .flatMap(({ preset }) => preset ?? [])
    .slice(0, 1)
    .flatMap(options);
  const preset = el(
    "select",
    { "aria-label": "Preset that is drawn" },
    live,
    ...presets.map((value) => el("option", { value }, `Preset ${value}`)),
  );
  const element = el(
    "section",
    { class: "card geometry" },
    el("div", { class: "bar" }, el("h3", {}, "Windows"), which, preset),
  );
  element.addEventListener("change", () => seat.site.changed());

  const surface = () => surfaces[which.selectedIndex] ?? first;
  const controls = () => {
    const number = preset.value === "" ? livePreset(seat.device, surface()) : Number(preset.value);
    return surface().preset && number === undefined ? [] : windowsOf(surface(), number ?? 0);
  };
  const body = keyed(
    element.appendChild(el("div")),
    () => [{ key: controls()[0]?.key, item: controls() }],
    (windows) => drawing(seat, family, surface(), windows),
  );
  const update = () => {
    preset.hidden = !surface().preset;
    setText(live, `Live preset (${livePreset(seat.device, surface()) ?? "not known"})`);
    body.update();
  };
  return { element, update, controls };
}

/** @param {Surface} surface */
function nameOf({ command, place }) {
  const where = Object.entries(place).map(([name, value]) =>
    typeof value === "number" ? `${name} ${value}` : value,
  );
  return [title(command.name), ...where].join(" · ");
}
