// The connection to the server: its state, and the form that asks for the token.

/** @import { Link, Site } from "../model/site.js" */
/** @import { View } from "./dom.js" */
import { keepToken } from "../link/token.js";
import { el, setText } from "./dom.js";

/** @type {Record<Link, string>} */
const WORDS = {
  connecting: "Connecting…",
  up: "Connected",
  lost: "Server lost. Reconnecting…",
  locked: "Token needed",
  full: "Too many panels are open. Waiting…",
};

/**
 * @param {Site} site
 * @returns {View}
 */
export function linkStatus(site) {
  const element = el("p", { class: "link", role: "status" });
  return { element, update: () => setText(element, WORDS[site.link]) };
}

/**
 * @param {Site} site
 * @param {() => void} reconnect
 * @returns {View}
 */
export function signIn(site, reconnect) {
  const token = el("input", { type: "password", required: true, autocomplete: "off" });
  const complaint = el("p", { class: "complaint", role: "alert" });
  const form = el(
    "form",
    {},
    el("h2", {}, "Token needed"),
    el("p", {}, "It is in the file named token in wallctl's home. This browser will remember it."),
    el("label", { class: "field" }, el("span", {}, "Token"), token),
    complaint,
    el("div", { class: "actions" }, el("button", { class: "primary" }, "Connect")),
  );
  const element = el("dialog", { class: "sign-in", "aria-label": "Token needed" }, form);
  let tried = false;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    keepToken(token.value);
    form.reset();
    tried = true;
    site.setLink("connecting");
    reconnect();
  });
  const update = () => {
    tried &&= site.link !== "up";
    setText(complaint, tried ? "The server did not accept that token." : "");
    if (site.link !== "locked") {
      element.close();
    } else if (!element.open) {
      element.showModal();
    }
  };
  return { element, update };
}
