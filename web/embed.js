// Defines <rect-dual>. See docs/embedding.md.
// This runs as a classic script and as a module, so it has no import.meta and no global names.
{
  // The build puts the bundle's path here.
  const path = "src/embed/define.js";
  // A classic script from another origin cannot import by a relative path.
  const base = document.currentScript?.src;
  const load = (name) => import(base ? new URL(name, base).href : `./${name}`);
  // A copy of this file in the browser's cache may name a bundle that the site no longer has.
  load(path).catch(() => load(`embed.js?after=${path}`));
  // Browsers load no modules from disk. The style sheet for documentation then says so.
  if (base?.startsWith("file:")) document.documentElement.dataset.rectdualFromDisk = "";
}
