"""Save again the SVG pictures that the manual's examples make: python -m tools.doc_pictures."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.doc_examples import DOCS, PAGES, pictures, run_examples


def main() -> None:
    for page in filter(pictures, PAGES):
        with TemporaryDirectory() as folder:
            run_examples(page, Path(folder))
            for name in pictures(page):
                shutil.copyfile(Path(folder, name), DOCS / "images" / name)
                print(f"Wrote docs/images/{name}")


if __name__ == "__main__":
    main()
