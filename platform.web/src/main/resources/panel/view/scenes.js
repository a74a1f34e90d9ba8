// A button for each scene. There are none in a runtime without the scenes bundle.

/** @import { Site } from "../model/site.js" */
/** @import { Result, Scene } from "../model/types.js" */
/** @import { View } from "./dom.js" */
import { address, failed, get, post } from "../link/api.js";
import { button, el, keyed } from "./dom.js";

/** Scenes are files that people edit, and no event tells of that. */
const RELIST_MS = 3000;
/** A scene is an act and not a state, so its button is lit only for a moment. */
const LIT_MS = 2000;

/**
 * @param {Site} site
 * @returns {View}
 */
export function scenes(site) {
  /** @type {Scene[]} */
  let all = [];
  let listed = 0;
  const relist = async () => {
    listed = Infinity;
    /** @type {Result & { scenes?: Scene[] }} */
    const answer = await get(address(["scenes"]));
    all = answer.scenes ?? (answer.outcome === "invalid" ? [] : all);
    listed = Date.now();
    site.changed();
  };
  const list = keyed(
    el("div"),
    () => all.map((scene) => ({ key: JSON.stringify(scene), item: scene })),
    (scene) => sceneButton(site, scene),
  );
  const caption = el("h2", {}, "Scenes");
  const update = () => {
    if (site.link === "up" && Date.now() - listed > RELIST_MS) {
      relist();
    }
    caption.hidden = all.length === 0;
    list.update();
  };
  return {
    element: el("section", { class: "scenes", "aria-label": "Scenes" }, caption, list.element),
    update,
  };
}

/**
 * @param {Site} site
 * @param {Scene} scene
 * @returns {View}
 */
function sceneButton(site, { name, summary, problem }) {
  let running = false;
  /** @type {{ result: Result, time: number } | undefined} */
  let last;
  const run = async () => {
    if (!running) {
      running = true;
      site.changed();
      const result =
        site.link === "up"
          ? await post(address(["scenes", name]), {})
          : { outcome: "offline", message: "Not sent: the server cannot be reached." };
      running = false;
      last = { result, time: Date.now() };
      site.tell(`Scene ${name}`, result);
    }
  };
  const look = () => {
    if (running) {
      return "pending";
    } else if (last && site.failures.some(({ result }) => result === last?.result)) {
      return "failed";
    } else if (last && !failed(last.result) && Date.now() - last.time < LIT_MS) {
      return last.result.outcome === "ok" ? "confirmed" : "stale";
    }
    return "";
  };
  const element = button(name, run, {
    title: problem || summary || "",
    class: problem ? "broken" : "",
  });
  return { element, update: () => (element.dataset.look = look()) };
}
