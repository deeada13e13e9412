/**
 * Starts Python as the page does, and answers one request. Arguments: Pyodide's folder, the standard
 * library, and a JSON file of {micropip, wheels, request}, which is replaced by the reply and the
 * names of all the modules that were imported.
 */

import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";

// Node would quote the line that threw, which in Pyodide is a megabyte long.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [folder, stdLibURL, file] = process.argv.slice(2);
const { micropip, wheels, request } = JSON.parse(readFileSync(file, "utf8"));
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
const pyodide = await loadPyodide({ stdLibURL });
const { handle } = pyodide.pyimport("page_parts");
const sys = pyodide.pyimport("sys");

pyodide.FS.writeFile("/micropip.zip", readFileSync(micropip));
sys.path.append("/micropip.zip");
const files = new Map(wheels.map((wheel) => [`https://rectdual.invalid/${basename(wheel)}`, wheel]));
globalThis.fetch = async (input) => new Response(readFileSync(files.get(new Request(input).url)));
const urls = pyodide.toPy([...files.keys()]);
await pyodide.pyimport("micropip").install.callKwargs(urls, { deps: false });

const reply = JSON.parse(handle(JSON.stringify(request)));
writeFileSync(file, JSON.stringify({ reply, modules: [...sys.modules] }));
