// One device: its heading, and its tabs.

/** @import { Control } from "../model/control.js" */
/** @import { Device } from "../model/device.js" */
/** @import { Outbox } from "../model/outbox.js" */
/** @import { Site } from "../model/site.js" */
/** @import { Family } from "../model/types.js" */
/** @import { View } from "./dom.js" */
import { address, download } from "../link/api.js";
import { banksOf, fadersOf } from "../model/desk.js";
import { Refresher } from "../model/refresher.js";
import { bank } from "./buttons.js";
import { stateBadge } from "./device-list.js";
import { button, el, group, setText } from "./dom.js";
import { fader } from "./fader.js";
import { forms } from "./forms.js";
import { geometry } from "./geometry.js";
import { tabs } from "./tabs.js";
import { traffic } from "./traffic.js";
import { values } from "./values.js";

/** @typedef {{ site: Site, outbox: Outbox, device: Device }} Seat What a control works with. */

/**
 * @param {Seat} seat
 * @returns {View}
 */
export function devicePage(seat) {
  const { site, outbox, device } = seat;
  const family = site.familyOf(device) ?? { title: device.report.driver, commands: [], reads: [] };
  const show = showTab(seat, family);
  const refresher = new Refresher(device, family);
  const actions = [
    task(site, "Read now", async () =>
      site.tell(`${device.name}: read`, await refresher.readAll(show.controls())),
    ),
    task(site, "Backup", () => backUp(seat)),
  ];
  const page = group(el("article"), [
    heading(device, family, family.reads.length > 0 ? actions : []),
    tabs(site, {
      Show: show,
      Commands: forms(seat, family),
      Values: values(device),
      Traffic: traffic(seat),
    }),
  ]);
  const update = () => {
    page.update();
    if (!outbox.isBusy(device)) {
      refresher.catchUp(show.controls());
    }
  };
  return { element: page.element, update };
}

/**
 * @param {Device} device
 * @param {Family} family
 * @param {HTMLElement[]} actions
 * @returns {View}
 */
function heading(device, family, actions) {
  const state = stateBadge(device);
  const simulated = el("span", { class: "simulated" }, "simulated");
  const reason = el("p", { class: "reason" });
  const element = el(
    "div",
    { class: "heading" },
    el(
      "div",
      {},
      el("h2", {}, el("bdi", {}, device.name)),
      state.element,
      simulated,
      el("span", { class: "hint" }, `${family.title} on ${device.report.port}`),
      reason,
    ),
    el("div", { class: "actions" }, ...actions),
  );
  const update = () => {
    simulated.hidden = !device.report.simulated;
    setText(
      reason,
      device.watched ? device.report.reason : "Values are as they were when the server was lost.",
    );

    state.update();
  };
  return { element, update };
}

/**
 * @param {Seat} seat
 * @param {Family} family
 * @returns {View & { controls: () => Control[] }}
 */
function showTab(seat, family) {
  const banks = banksOf(family);
  const faders = fadersOf(family);
  const drawing = geometry(seat, family);
  const card = (/** @type {string} */ name, /** @type {View[]} */ views) =>
    group(el("section", { class: "card" }, el("h3", {}, name)), views);
  const buttons = banks.map(({ title, rows }) =>
    card(
      title,
      rows.map((row) => bank(seat, row)),
    ),
  );
  const levels =
    faders.length > 0
      ? [
          card(
            "Levels",
            faders.map((control) => fader(seat, control)),
          ),
        ]
      : [];
  const columns = [buttons, [...(drawing ? [drawing] : []), ...levels]].filter(
    (views) => views.length > 0,
  );
  const view = group(
    el("div", { class: "show" }),
    columns.map((views) => group(el("div"), views)),
  );
  if (columns.length === 0 && family.commands.length > 0) {
    view.element.append(el("p", { class: "hint" }, "This driver's commands are under Commands."));
  }
  return {
    ...view,
    controls: () => [
      ...(drawing?.controls() ?? []),
      ...faders,
      ...banks.flatMap(({ rows }) => rows),
    ],
  };
}

/**
 * A button that is pending while its work lasts, and does not start it twice.
 *
 * @param {Site} site
 * @param {string} label
 * @param {() => Promise<void>} work
 */
function task(site, label, work) {
  const element = button(label, async () => {
    if (!element.dataset.look) {
      element.dataset.look = "pending";
      await work();
      element.dataset.look = "";
      site.changed();
    }
  });
  return element;
}

/** @param {Seat} seat */
async function backUp({ site, device }) {
  const file = await download(address(["devices", device.name, "backup"]));
  const saved = file instanceof Blob;
  if (saved) {
    const href = URL.createObjectURL(file);
    el("a", { href, download: `${device.name}.json` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  site.tell(`${device.name}: backup`, saved ? { outcome: "ok" } : file);
}
