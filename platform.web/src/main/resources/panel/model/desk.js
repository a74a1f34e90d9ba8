// Which buttons and faders a family gets. It goes by the command names that families share.

/** @import { Control } from "./control.js" */
/** @import { Family, Field, Operation } from "./types.js" */
import { control, isOpen, options, places, selectors, settable } from "./control.js";

/** The commands that get a row of buttons, by the heading that they come under. */
const BUTTONS = {
  Sources: ["input", "preselect"],
  Presets: ["preset-recall"],
  Routing: ["route", "windows"],
  Picture: ["transition", "fade", "freeze", "bypass"],
  "Picture in picture": ["pip", "pip-input", "pip-layout"],
};

/**
 * @param {Family} family
 * @returns {{ title: string, rows: Control[] }[]}
 */
export function banksOf(family) {
  return Object.entries(BUTTONS)
    .map(([title, names]) => ({
      title,
      rows: names
        .flatMap((name) => family.commands.filter((command) => command.name === name))
        .flatMap((command) => controlsOf(command, (field) => buttonsOf(field).length > 0)),
    }))
    .filter(({ rows }) => rows.length > 0);
}

/**
 * Every level that is a setting, with brightness first.
 *
 * @param {Family} family
 */
export function fadersOf(family) {
  const rank = (/** @type {Operation} */ { name }) =>
    name === "brightness" ? 0 : name.startsWith("input-") ? 2 : 1;
  return family.commands
    .filter((command) => command.setting)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((command) => controlsOf(command, (field) => field.type === "level"));
}

/** @param {Field} field */
export function buttonsOf(field) {
  return field.type === "text" ? (field.examples ?? []) : options(field);
}

/**
 * The parameters of a command that can be sent alone, and with no confirmation.
 *
 * @param {Operation} command
 * @param {(field: Field) => boolean} suits
 */
export function soloFields(command, suits) {
  const all = command.destructive ? [] : settable(command);
  const required = all.filter((field) => !field.optional);
  return (required.length === 0 ? all : required.length === 1 ? required : []).filter(suits);
}

/**
 * @param {Operation} command
 * @param {(field: Field) => boolean} suits
 */
function controlsOf(command, suits) {
  const fields = soloFields(command, suits);
  return places(selectors(command).filter((field) => !isOpen(field))).flatMap((place) =>
    fields.map((field) => control(command, field, place)),
  );
}
