// Every command and read of a family as a form, made from its parameters.

/** @import { Family, Field, Operation, Result, Values } from "../model/types.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { address, failed, get } from "../link/api.js";
import { options } from "../model/control.js";
import { confirmed } from "./confirm.js";
import { el, still } from "./dom.js";
import { verdict } from "./words.js";

/**
 * @param {Seat} seat
 * @param {Family} family
 * @returns {View}
 */
export function forms({ device, outbox }, family) {
  /** @type {(command: Operation, values: Values) => Promise<Result | undefined>} */
  const send = async (command, values) => {
    if (!command.destructive) {
      return outbox.send(device, command.name, values);
    }
    return (await confirmed(device.name, command, values))
      ? outbox.send(device, command.name, { ...values, confirm: "yes" })
      : undefined;
  };
  /** @type {typeof send} */
  const read = ({ name }, values) => get(address(["devices", device.name, "reads", name], values));

  const commands = family.commands.map((command) => entry(command, "Send", send));
  const reads = family.reads.map((each) => entry(each, "Read", read));
  const filter = el("input", {
    type: "search",
    placeholder: "Find a command",
    "aria-label": "Find a command",
  });
  filter.addEventListener("input", () => {
    for (const each of [...commands, ...reads]) {
      each.hidden = !each.firstChild?.textContent
        ?.toLowerCase()
        .includes(filter.value.toLowerCase());
    }
  });
  return still(
    el(
      "div",
      { class: "forms" },
      filter,
      ...commands,
      reads.length > 0 && el("h3", {}, "Reads"),
      ...reads,
    ),
  );
}

/**
 * The form is built when it is first opened, since some have hundreds of fields.
 *
 * @param {Operation} operation
 * @param {"Send" | "Read"} verb
 * @param {(operation: Operation, values: Values) => Promise<Result | undefined>} run
 */
function entry(operation, verb, run) {
  const element = el(
    "details",
    { [verb === "Send" ? "data-command" : "data-read"]: operation.name },
    el(
      "summary",
      {},
      el("code", {}, operation.name),
      el("span", {}, operation.summary),
      operation.destructive && el("em", { class: "complaint" }, "destructive"),
      operation.unverified && el("em", {}, "unverified"),
    ),
  );
  element.addEventListener("toggle", () => element.append(form(operation, verb, run)), {
    once: true,
  });
  return element;
}

/** @type {(...given: Parameters<typeof entry>) => HTMLElement} */
function form(operation, verb, run) {
  const inputs = operation.parameters.map((field) => ({ field, input: inputFor(field) }));
  const output = el("output");
  const element = el(
    "form",
    {},
    ...operation.notes.map((note) => el("p", { class: "hint" }, note.replaceAll("`", ""))),
    el(
      "div",
      { class: "fields" },
      ...inputs.map(({ field, input }) =>
        el(
          "label",
          { class: "field" },
          el("span", {}, field.name),
          input,
          el("small", {}, helpFor(field)),
        ),
      ),
    ),
    el(
      "div",
      { class: "actions" },
      el("button", { class: operation.destructive ? "danger" : "primary" }, verb),
      output,
    ),
  );
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (output.dataset.look === "pending") {
      return;
    }
    const given = inputs
      .map(({ field, input }) => [field.name, input.value.trim()])
      .filter(([, text]) => text);
    output.dataset.look = "pending";
    output.value = "pending";
    const result = await run(operation, Object.fromEntries(given));
    const values = Object.entries(result?.values ?? {}).map(
      ([name, value]) => `${name} = ${value}`,
    );
    output.value = result ? [verdict(result), ...values].join("\n") : "";
    output.dataset.look = !result
      ? ""
      : failed(result)
        ? "failed"
        : result.outcome === "ok"
          ? "confirmed"
          : "stale";
  });
  return element;
}

/**
 * Nothing is chosen at first, so that no value is sent that the operator did not pick.
 *
 * @param {Field} field
 */
function inputFor(field) {
  const shared = { name: field.name, required: !field.optional };
  const fallback = field.default === undefined ? "" : `${field.default} (default)`;
  const choices = options(field);
  if (choices.length > 0) {
    return el(
      "select",
      shared,
      el("option", { value: "" }, fallback),
      ...choices.map((value) => el("option", {}, String(value))),
    );
  }
  const numeric = field.type === "number" ? { type: "number", min: field.min, max: field.max } : {};
  return el("input", {
    ...shared,
    ...numeric,
    placeholder: fallback,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
}

/** @param {Field} field */
function helpFor(field) {
  const optional = field.optional && field.default === undefined && "optional";
  return [options(field).length === 0 && field.accepts, field.help ?? optional]
    .filter(Boolean)
    .join("; ");
}
