"""The examples of README.md and docs/ work, and print and draw what the pages show."""

import json
import re
import tomllib
from importlib import import_module
from pathlib import Path

import pytest
import yaml
from pip._internal.commands import create_command

from rectdual._cli.arguments import parse
from tools import cli
from tools.doc_examples import DOCS, PAGES, blocks, examples, pictures, run_examples
from tools.paths import ROOT

EXTRAS = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"][
    "optional-dependencies"
]


def marked(page):
    return pytest.param(page, id=page.name, marks=[pytest.mark.slow] * bool(pictures(page)))


@pytest.mark.parametrize(
    "page", [marked(page) for page in PAGES if any(each.can_run for each in examples(page))]
)
def test_a_page_shows_what_its_examples_print_and_draw(page, tmp_path):
    outcomes = run_examples(page, tmp_path)
    assert outcomes
    for example, printed in outcomes:
        assert example.output in (printed, None), f"{example.code}\nprints\n{printed}"
    stale = [
        name
        for name in pictures(page)
        if (tmp_path / name).read_bytes() != (DOCS / "images" / name).read_bytes()
    ]
    assert stale == [], "Run `python -m tools.doc_pictures`, and look at the new pictures."


def check_install(arguments):
    _, requirements = create_command("install").parse_args(arguments)
    assert requirements
    for requirement in requirements:
        # The project is not on PyPI, so its bare name would be someone else's.
        match = re.fullmatch(
            r"(?:\.|rectdual(?=.* @ )|\S+\.whl)(?:\[(.*)\])?( @ \S+)?", requirement
        )
        assert match, requirement
        assert set(re.findall(r"\w+", match[1] or "")) <= set(EXTRAS)


@pytest.mark.parametrize(
    "example",
    list(
        {each.code: each for page in PAGES for each in examples(page) if not each.can_run}.values()
    ),
    ids=lambda example: example.code,
)
def test_a_command_that_cannot_run_here_is_well_formed(example):
    program, *arguments = example.words
    match [Path(program).name.removesuffix("3") or program, *arguments]:
        case ["rectdual", *_]:
            assert parse(arguments).command == arguments[0]
        case ["pip", "install", *rest]:
            check_install(rest)
        case ["python", "build.py", *rest]:
            options, passed_on = cli._parser().parse_known_args(rest)
            assert not passed_on or options.command in ("test", "bench")
        case ["python", "-m", module, *rest]:
            assert import_module(module)
            assert all((ROOT / word).exists() for word in rest if word.startswith("tests/"))
        case ["python", "-c", code]:
            assert compile(code, "<command>", "exec")
        case [".", script]:
            assert script.endswith("/bin/activate")
        case _:
            pytest.fail("This command is neither run nor checked.")


def test_data_in_the_pages_parses():
    loaders = {"json": json.loads, "yaml": yaml.safe_load}
    data = [block for page in PAGES for block in blocks(page) if block["language"] in loaders]
    assert data
    for block in data:
        assert loaders[block["language"]](block["text"])


def test_a_wrong_example_is_caught(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("```python\nprint(1)\n```\n\n```text\n2\n```\n\n```console\n$ echo a\nb\n```\n")
    outcomes = run_examples(page, tmp_path / "first")
    assert [(each.output, printed) for each, printed in outcomes] == [
        ("2\n", "1\n"),
        ("b\n", "a\n"),
    ]
    page.write_text("```sh\nrectdual dual absent.txt\n```\n")
    with pytest.raises(RuntimeError, match="exits with 2"):
        run_examples(page, tmp_path / "second")
    with pytest.raises(AssertionError):
        check_install(["rectdual[site]"])
