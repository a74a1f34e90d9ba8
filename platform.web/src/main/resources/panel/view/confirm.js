/** @import { Operation, Values } from "../model/types.js" */
import { button, el } from "./dom.js";

/**
 * Asks before a destructive command. The focus starts on Cancel, so a second Enter sends nothing.
 *
 * @param {string} device
 * @param {Operation} command
 * @param {Values} values
 * @returns {Promise<boolean>}
 */
export function confirmed(device, command, values) {
  const given = Object.entries(values).map(([name, value]) => `${name}=${value}`);
  const dialog = el(
    "dialog",
    { class: "confirm", role: "alertdialog", "aria-label": `Confirm ${command.name}` },
    el("h2", {}, `Send ${command.name} to `, el("bdi", {}, device), "?"),
    el("p", {}, `This is destructive. ${command.summary}.`),
    el("p", {}, el("code", {}, [command.name, ...given].join(" "))),
    el(
      "div",
      { class: "actions" },
      button("Cancel", () => dialog.close(), { autofocus: "" }),
      button(`Send ${command.name}`, () => dialog.close("send"), { class: "danger" }),
    ),
  );
  document.body.appendChild(dialog).showModal();
  return new Promise((answer) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      answer(dialog.returnValue === "send");
    }),
  );
}
