// Puts the page together: the event stream feeds the site, and every change redraws the views.

import { adoptToken } from "./link/token.js";
import { Stream } from "./link/stream.js";
import { Outbox } from "./model/outbox.js";
import { Site } from "./model/site.js";
import { deviceList } from "./view/device-list.js";
import { devicePage } from "./view/device-page.js";
import { el, keyed } from "./view/dom.js";
import { driverList } from "./view/driver-list.js";
import { linkStatus, signIn } from "./view/link.js";
import { notices } from "./view/notices.js";
import { scenes } from "./view/scenes.js";

const site = new Site();
const outbox = new Outbox(site);
const stream = new Stream(site);

const views = {
  link: linkStatus(site),
  scenes: scenes(site),
  devices: deviceList(site),
  drivers: driverList(site),
  page: keyed(el("main"), shownDevice, (device) => devicePage({ site, outbox, device })),
  notices: notices(site, outbox),
  signIn: signIn(site, () => stream.restart()),
};

/** A page is built again only when its device or its driver is replaced. */
function shownDevice() {
  const device = site.selected();
  return device ? [{ key: `${device.serial} ${site.familyOf(device)?.serial}`, item: device }] : [];
}

document.body.append(
  el(
    "header",
    {},
    el("h1", {}, el("img", { src: "icon.svg", alt: "" }), "wallctl"),
    views.scenes.element,
    views.link.element,
  ),
  el("aside", {}, views.devices.element, views.drivers.element),
  views.page.element,
  views.notices.element,
  views.signIn.element,
);

let drawing = false;
site.onChange(() => {
  if (!drawing) {
    drawing = true;
    requestAnimationFrame(() => {
      drawing = false;
      document.body.dataset.link = site.link;
      Object.values(views).forEach((view) => view.update());
    });
  }
});
// Values grow old with no event.
setInterval(() => site.changed(), 1000);

addEventListener("hashchange", () => adoptToken() && stream.restart());
adoptToken();
stream.restart();
