"""Joining modules and style sheets with esbuild."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from rectdual._site import node


@dataclass(frozen=True)
class Bundle:
    """One output. All paths are relative to the site."""

    entry: str
    is_module: bool = True
    texts: Mapping[str, str] = field(default_factory=dict)
    """Files to take as having this content."""
    swaps: Mapping[str, str] = field(default_factory=dict)
    """Files for which another stands in."""
    externals: Mapping[str, str] = field(default_factory=dict)
    """Files to leave out, and the address to import each from."""


def bundled(site: Path, bundles: Mapping[str, Bundle]) -> dict[str, str]:
    """The text of each bundle, under the same key."""

    def full(path: str) -> str:
        return str((site / path).resolve())

    jobs = [
        {
            "entry": full(bundle.entry),
            "format": "esm" if bundle.is_module else "iife",
            "texts": {full(path): text for path, text in bundle.texts.items()},
            "swaps": {full(path): full(other) for path, other in bundle.swaps.items()},
            "externals": {full(path): url for path, url in bundle.externals.items()},
        }
        for bundle in bundles.values()
    ]
    outputs = node.ask(
        "bundle.mjs", [node.site_modules()], jobs, cwd=site, failure="Could not bundle the page."
    )
    return dict(zip(bundles, outputs, strict=True))


def built_in_manifest(site: Path) -> dict[str, str]:
    """The module that gives a worker the list of its runtime without a request."""
    manifest = json.loads((site / "runtime/manifest.json").read_bytes())
    source = f"export const fetchManifest = async () => ({json.dumps(manifest)});"
    return {"src/python/manifest.js": source}
