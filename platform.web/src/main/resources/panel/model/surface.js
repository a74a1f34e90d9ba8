// Which drawings a family gets: one for each set of windows that a setting places.

/** @import { Control } from "./control.js" */
/** @import { Device } from "./device.js" */
/** @import { Rect } from "./rect.js" */
/** @import { Family, Field, Operation, Values } from "./types.js" */
import { control, isOpen, options, places, readFor, selectors } from "./control.js";
import { soloFields } from "./desk.js";
import { parseRect } from "./rect.js";

/**
 * @typedef {object} Surface
 * @property {Operation} command
 * @property {Values} place What its windows have in common, such as their card.
 * @property {{ label: string, field: Field, place: Values }[]} windows
 * @property {Field} [preset] Set if the windows can be read only by naming their preset.
 */

/**
 * The output's windows come first. Of those that cannot be read, none is drawn, unless the family
 * can read no window at all.
 *
 * @param {Family} family
 */
export function surfacesOf(family) {
  const all = family.commands.filter((command) => command.setting).flatMap(surfacesOfCommand);
  const readable = all.flatMap((surface) => {
    const preset = selectors(surface.command).find(({ name }) => name === "preset");
    return [surface, { ...surface, preset }].find((form) => isReadable(family, form)) ?? [];
  });
  const rank = (/** @type {Surface} */ { command, windows }) =>
    command.name === "output-window" ? Infinity : windows.length;
  return (readable.length > 0 ? readable : all).sort((a, b) => rank(b) - rank(a) || 0);
}

/**
 * @param {Surface} surface
 * @param {number} preset Used if the surface needs one.
 * @returns {Control[]} One for each window.
 */
export function windowsOf(surface, preset) {
  const shared = surface.preset ? { ...surface.place, preset } : surface.place;
  return surface.windows.map(({ field, place }) =>
    control(surface.command, field, { ...shared, ...place }),
  );
}

/**
 * The preset that a surface is showing. A unit may keep one for each bank of cards, as in
 * `preset-recall.outputs` for the card `out-a`.
 *
 * @param {Device} device
 * @param {Surface} surface
 */
export function livePreset(device, surface) {
  const banks = Object.values(surface.place).map(
    (card) => `preset-recall.${String(card).split("-")[0]}`,
  );
  const name = [...device.known.keys()].find((key) => banks.some((bank) => key.startsWith(bank)));
  const value = device.known.get(name ?? "preset-recall")?.value;
  return typeof value === "number" ? value : undefined;
}

/**
 * What the windows lie in: the resolution of their own card, or else the unit's, widened to hold
 * what the unit says is there.
 *
 * @param {Device} device
 * @param {Surface} surface
 * @param {string[]} neighbours The names of the values that are read along with the windows.
 * @returns {Rect | undefined}
 */
export function canvasOf(device, surface, neighbours) {
  const rects = (/** @type {string[]} */ names) =>
    names.flatMap((name) => parseRect(device.known.get(name)?.value) ?? []);
  const [own] = rects(Object.values(surface.place).map((card) => `resolution.${card}`));
  const all = own ? [own] : rects(["resolution", ...neighbours]);
  return all.length === 0
    ? undefined
    : {
        x: 0,
        y: 0,
        width: Math.max(...all.map(({ x, width }) => x + width)),
        height: Math.max(...all.map(({ y, height }) => y + height)),
      };
}

/**
 * A window is one of several rectangles in the command, or else a value of its last required selector.
 *
 * @param {Operation} command
 * @returns {Surface[]}
 */
function surfacesOfCommand(command) {
  const fields = soloFields(command, ({ name, type }) => type === "rect" && /^rect\d*$/.test(name));
  const where = selectors(command).filter((field) => !isOpen(field));
  const which = fields.length === 1 ? where.filter((field) => !field.optional).at(-1) : undefined;
  const windows = fields.flatMap((field) =>
    which
      ? options(which).map((value) => ({
          label: String(value),
          field,
          place: { [which.name]: value },
        }))
      : [{ label: field.name.slice("rect".length) || "picture", field, place: {} }],
  );
  return windows.length === 0
    ? []
    : places(where.filter((field) => field !== which)).map((place) => ({
        command,
        place,
        windows,
      }));
}

/**
 * @param {Family} family
 * @param {Surface} surface
 */
function isReadable(family, surface) {
  return windowsOf(surface, surface.preset?.min ?? 0).every((window) => readFor(family, window));
}
