// A control sets one parameter of one command, at one place. This finds the value that it shows.

/** @import { Device, Known } from "./device.js" */
/** @import { Family, Field, Operation, Value, Values } from "./types.js" */

/**
 * @typedef {object} Control
 * @property {Operation} command
 * @property {Field} field The parameter that it sets.
 * @property {Values} place The selectors that it sends, such as a channel.
 * @property {string} key The name under which the platform knows its value.
 */

/**
 * @param {Operation} command
 * @param {Field} field
 * @param {Values} place
 * @returns {Control}
 */
export function control(command, field, place) {
  // A value is named after its command, unless it is one of several that a setting sets.
  const alone = settable(command).length === 1 || field.name === "level" || !command.setting;
  const name = alone ? command.name : `${command.name}.${field.name}`;
  return { command, field, place, key: name + suffix(selectors(command), place) };
}

/**
 * The parameters that are values to set, and do not say where or how.
 *
 * @param {Operation} command
 */
export function settable(command) {
  return command.parameters.filter((field) => !field.selector && field.default === undefined);
}

/** @param {Operation} command */
export function selectors(command) {
  return command.parameters.filter((field) => field.selector);
}

/**
 * Whether leaving a selector out means "all of them" or "the current one".
 *
 * @param {Field} selector
 */
export function isOpen(selector) {
  return selector.optional && selector.default === undefined;
}

/**
 * The values of a field, if they are few enough to offer one by one.
 *
 * @param {Field} field
 * @returns {Value[]}
 */
export function options({ choices, type, min = 0, max = 0 }) {
  const count = type === "number" && max - min < 32 ? max - min + 1 : 0;
  return choices ?? Array.from({ length: count }, (_, i) => min + i);
}

/**
 * Every combination of values of some selectors.
 *
 * @param {Field[]} fields
 */
export function places(fields) {
  return fields.reduce(
    (found, field) =>
      found.flatMap((place) => options(field).map((value) => ({ ...place, [field.name]: value }))),
    /** @type {Values[]} */ ([{}]),
  );
}

/**
 * What is known of a control. A unit with several cards may report one value for each in place of
 * the control's own, such as `input.a` to `input.d`; the tag is then the card.
 *
 * @param {Device} device
 * @param {Control} of
 * @returns {(Known & { tag: string })[]}
 */
export function readings(device, of) {
  const own = device.known.get(of.key);
  const whole = own ? [{ ...own, tag: "" }] : [];
  if (own && !own.forgotten) {
    return whole;
  }
  const names =
    selectors(of.command).length > 0
      ? partsOf(of)
      : [...device.known.keys()].filter((name) => name.startsWith(`${of.key}.`));
  const parts = names.flatMap((name) => {
    const known = device.known.get(name);
    return known ? [{ ...known, tag: name.slice(of.key.length + 1) }] : [];
  });
  return parts.some((part) => !own || part.time > own.time) ? parts : whole;
}

/**
 * The one value of a control; nothing if it is unknown, or differs from card to card.
 *
 * @param {Device} device
 * @param {Control} of
 * @returns {Known | undefined}
 */
export function reading(device, of) {
  const all = readings(device, of);
  const agreed = all.every(({ value }) => value === all[0]?.value);
  return agreed ? (all.find((part) => part.forgotten) ?? all[0]) : undefined;
}

/**
 * The read that returns a control's value, with its arguments and the names of all that it returns.
 *
 * @param {Family} family
 * @param {Control} of
 */
export function readFor(family, of) {
  const wanted = [of.key, ...partsOf(of)];
  for (const read of family.reads) {
    const given = Object.entries(of.place).filter(([name]) =>
      read.parameters.some((field) => field.name === name),
    );
    const place = Object.fromEntries(given);
    const returns = (read.values ?? []).map((field) => field.name + suffix(read.parameters, place));
    const complete = read.parameters.every((field) => field.optional || field.name in place);
    if (complete && returns.some((name) => wanted.includes(name))) {
      return { name: read.name, place, returns };
    }
  }
  return undefined;
}

/**
 * The names of a level on each card, where the command sets every card at once.
 *
 * @param {Control} of
 */
function partsOf({ command, field, key }) {
  const [first] = selectors(command);
  return first && isOpen(first) && field.type === "level"
    ? options(first).map((part) => `${key}.${part}`)
    : [];
}

/**
 * A place as it follows a value's name, where a default goes unnamed.
 *
 * @param {Field[]} fields
 * @param {Values} place
 */
function suffix(fields, place) {
  return fields
    .filter((field) => field.name in place && place[field.name] !== field.default)
    .map((field) => `.${place[field.name]}`)
    .join("");
}
