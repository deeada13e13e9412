"""Build small Sphinx and MkDocs sites for real."""

import json
from io import StringIO
from textwrap import dedent


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(dedent(text), encoding="utf-8")


def sphinx_site(folder, output, files, site="", builder="html", theme="alabaster"):
    """Gives the warnings."""
    from sphinx.application import Sphinx
    from sphinx.util.docutils import docutils_namespace

    settings = f"""\
        extensions = ["rectdual.sphinx"]
        project = version = copyright = "Manual"
        html_theme = {theme!r}
        {f"rectdual_site = {site and str(site)!r}" if site != "" else ""}
    """
    write(folder, {"conf.py": settings, **files})
    warnings = StringIO()
    with docutils_namespace():
        places = folder, folder, output, folder / ".doctrees"
        Sphinx(*places, builder, status=None, warning=warnings).build()
    return warnings.getvalue()


def mkdocs_site(folder, output, files, site=None, theme="name: mkdocs, highlightjs: false", url=""):
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    write(folder / "docs", files)
    settings = f"""\
        site_name: Manual
        site_url: "{url}"
        theme: {{{theme}}}
        markdown_extensions: [admonition]
        plugins:
          - search
          - rectdual: {{site: {json.dumps(site and str(site))}}}
    """
    write(folder, {"mkdocs.yml": settings})
    build(load_config(str(folder / "mkdocs.yml"), site_dir=str(output)))
