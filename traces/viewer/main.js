// The viewer as a page of its own: the trace is in the page, and the step in the URL.
/** @import {Trace} from "./types.js" */
import { byId } from "./canvas.js";
import { listingOf } from "./source_view.js";
import { Viewer } from "./viewer.js";

/** @param {number} step */
function rememberStep(step) {
  try {
    history.replaceState(null, "", `#step=${step}`);
  } catch {
    // A sandboxed frame may refuse, and loses only the link.
  }
}

/** @type {Trace} */
const recorded = JSON.parse(byId("trace").textContent ?? "");
const viewer = new Viewer(recorded, { ...listingOf(recorded.setup.source ?? ""), rememberStep });

function followUrl() {
  viewer.goTo(Number(/step=(\d+)/.exec(location.hash)?.[1] ?? recorded.window[0]));
}

document.title = `${recorded.setup.algorithm} · wordram`;
addEventListener("hashchange", followUrl);
followUrl();
// For scripts that embed the page, and for the tests.
Object.assign(globalThis, { wordramState: () => viewer.view.state });
