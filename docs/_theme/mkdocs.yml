# rectdual/_site/manual.py builds this into docs/ of the site.
site_name: rectdual
docs_dir: ..
exclude_docs: |
  /_theme/
  /mkdocs.yml
  /images/overview.png
use_directory_urls: false

theme:
  name: null
  custom_dir: .
  search_index_only: true # web/src/manual/search.js reads it

plugins:
  - search
  - rectdual:
      site: ../embed.js

markdown_extensions:
  - rectdual._site.reference
  - attr_list
  - def_list
  - codehilite:
      guess_lang: false
  - toc:
      permalink: "#"
      permalink_title: Link to this section
      toc_depth: 3

validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Start:
      - Overview: index.md
      - tutorial.md
      - gallery.md
  - Use it:
      - page.md
      - command.md
      - library.md
      - embedding.md
      - hosting.md
  - Make:
      - floorplans.md
      - buildings.md
      - maps.md
      - drawings.md
      - steps.md
  - Files:
      - formats.md
      - tables.md
      - graph-files.md
      - exports.md
      - documents.md
  - Look up:
      - reference.md
      - refusals.md
      - algorithms.md
      - performance.md
  - Work on it:
      - architecture.md
      - development.md
