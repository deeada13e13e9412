/** The page's side of offline use. The single file has its own version of this module. */

import { keepSnapshot } from "../python/snapshot-keeping.js";
import { serviceWorkers } from "./container.js";

/**
 * @import { PythonClient } from "../python/client.js"
 * @import { Notices } from "../shell/notices.js"
 */

/** Store the whole site in the browser. That takes the network a while, so call it when idle. */
export async function keepOffline() {
  try {
    await serviceWorkers()?.register(new URL("../../service-worker.js", import.meta.url));
  } catch (error) {
    console.info(`rectdual will need the network next time: ${error}`);
  }
}

/**
 * Store the site and a snapshot once Python has done its first work, and tell of a newer version.
 * @param {PythonClient} python
 * @param {Notices} notices
 */
export function keepApp(python, notices) {
  python.addEventListener("status", function whenIdle() {
    if (python.status !== "ready" || python.busySince !== null) return;
    python.removeEventListener("status", whenIdle);
    setTimeout(keepOffline);
    // The service worker has the files for it by then, and removes it with the rest.
    serviceWorkers()?.ready.then(() => keepSnapshot(python));
  });
  serviceWorkers()?.addEventListener("message", ({ data }) => {
    if (data !== "rectdual:outdated") return;
    const offer = { label: "Reload", run: () => location.reload() };
    notices.tell("A new version of rectdual is ready.", { offer });
  });
}
