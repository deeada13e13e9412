/**
 * Bundles with esbuild. Arguments: the node_modules folder, and a JSON file of jobs as in
 * _site/bundling.py, which is replaced by the list of their outputs.
 */

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

const [modules, file] = process.argv.slice(2);
const { build } = createRequire(import.meta.url)(join(modules, "esbuild"));

async function bundle({ entry, format, texts, swaps, externals }) {
  const plugin = {
    name: "substitutes",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        const full = resolve(resolveDir, path);
        if (full in externals) return { path: externals[full], external: true };
        if (full in swaps || full in texts) return { path: swaps[full] ?? full };
      });
      onLoad({ filter: /./ }, ({ path }) => {
        if (path in texts) return { contents: texts[path], loader: "default", resolveDir: dirname(path) };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format,
    charset: "utf8",
    write: false,
    logLevel: "warning",
    plugins: [plugin],
  });
  return outputFiles[0].text;
}

const jobs = JSON.parse(readFileSync(file, "utf8"));
// esbuild has printed what is wrong.
const outputs = await Promise.all(jobs.map(bundle)).catch(() => process.exit(1));
writeFileSync(file, JSON.stringify(outputs));
