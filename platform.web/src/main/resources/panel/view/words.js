// How names, ages and results are worded.

/** @import { Control } from "../model/control.js" */
/** @import { Result } from "../model/types.js" */
import { settable } from "../model/control.js";

/** @param {string} name Such as `pip-input`. */
export function title(name) {
  const words = name.replaceAll("-", " ").replace(/\bpip\b/, "PIP");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {Control} control */
export function labelOf({ command, field, place }) {
  const one = field.optional && field.name !== "level" && settable(command).length > 1;
  return [title(command.name), ...Object.values(place), ...(one ? [field.name] : [])].join(" · ");
}

/** @param {number} time */
export function age(time) {
  const seconds = Math.max(0, Math.round((Date.now() - time) / 1000));
  if (seconds < 60) {
    return `${seconds} s ago`;
  }
  return seconds < 3600
    ? `${Math.floor(seconds / 60)} min ago`
    : `${Math.floor(seconds / 3600)} h ago`;
}

/** @param {Date} time */
export function clock(time) {
  return time.toTimeString().slice(0, 8);
}

/**
 * The outcome and its message, with those of each device that failed.
 *
 * @param {Result} result
 */
export function verdict({ outcome, message, results = [] }) {
  const head = outcome === "sent" ? "sent, not confirmed" : outcome;
  const members = results
    .filter((member) => member.message)
    .map((member) => `${member.device}: ${member.message}`);
  const details = [message ?? "", ...members].join(" ").trim();
  return details ? `${head}: ${details}` : head;
}
