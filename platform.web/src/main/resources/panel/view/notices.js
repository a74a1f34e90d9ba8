// The foot of the page: how the last command ended. A failure stays until it is dismissed.

/** @import { Outbox } from "../model/outbox.js" */
/** @import { Notice, Site } from "../model/site.js" */
/** @import { View } from "./dom.js" */
import { button, el, setText } from "./dom.js";
import { clock, verdict } from "./words.js";

/**
 * @param {Site} site
 * @param {Outbox} outbox
 * @returns {View}
 */
export function notices(site, outbox) {
  const success = el("p", { class: "success" });
  const message = el("p", { role: "alert" });
  const dismiss = button("Dismiss", () => {
    site.failures = [];
    outbox.dismissFailures();
    site.changed();
  });
  const failure = el("div", { class: "failure" }, message, dismiss);
  const legend = el(
    "p",
    { class: "legend" },
    ...["confirmed", "pending", "failed", "stale"].map((look) =>
      el("span", {}, el("i", { "data-look": look }), look),
    ),
  );
  const update = () => {
    const { length } = site.failures;
    failure.hidden = length === 0;
    setText(success, sentence(site.success));
    setText(message, sentence(site.failures[0]));
    setText(dismiss, length > 1 ? `Dismiss ${length}` : "Dismiss");
  };
  return { element: el("footer", {}, success, legend, failure), update };
}

/** @param {Notice | undefined} notice */
function sentence(notice) {
  return notice ? `${clock(notice.time)}  ${notice.subject} — ${verdict(notice.result)}` : "";
}
