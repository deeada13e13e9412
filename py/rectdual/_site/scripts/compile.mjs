/**
 * Compiles Python with Pyodide, since bytecode fits only the version that wrote it.
 * Arguments: Pyodide's folder, a standard library, and a JSON file of [name, source, optimize]
 * rows, which is replaced by the list of their .pyc files in base64.
 */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, stdLibURL, file] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
// The columns of each instruction serve only tracebacks that quote the source.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ stdLibURL, env });

const compileAll = pyodide.runPython(`
import base64, importlib.util, json, marshal

def compiled(name, source, optimize):
    try:
        code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
    except SyntaxError as error:
        return {"error": f"{name}, line {error.lineno}: {error.msg}"}
    return base64.b64encode(importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)).decode()

lambda rows: json.dumps([compiled(*row) for row in json.loads(rows)])
`);
writeFileSync(file, compileAll(readFileSync(file, "utf8")));
