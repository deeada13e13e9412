/**
 * Makes and stores a memory snapshot, and posts a message when it is done. Its Python only imports
 * modules and is never asked anything, so the snapshot holds nothing of the visitor's.
 */

import { downloadAll } from "./downloads.js";
import { interpreter } from "./interpreter.js";
import { fetchManifest } from "./manifest.js";
import { Parts } from "./parts.js";
import { discardSnapshot, storeSnapshot } from "./snapshots.js";

async function makeSnapshot() {
  await discardSnapshot();
  const manifest = await fetchManifest();
  const contents = await downloadAll(manifest.wheels);
  const pyodide = await interpreter(manifest).start({ isForSnapshot: true });
  // Not installed: a snapshot has no files, nor room for the JavaScript objects that micropip keeps.
  const parts = new Parts(pyodide, manifest);
  for (const [index, wheel] of manifest.wheels.entries()) parts.offer(wheel, contents[index]);
  await parts.importCore();
  parts.disconnect();
  await storeSnapshot(manifest, Object(pyodide).makeMemorySnapshot());
}

makeSnapshot()
  .catch((error) => console.info(`Python will start no faster next time: ${error}`))
  .then(() => postMessage("done"));
