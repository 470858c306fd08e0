"""The docs' examples run, their links lead somewhere, and they name every key."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from kmpc_opt import load_problem
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.problem import schema

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "instances" / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)
PLANT = re.compile(r"\[(plant|dynamics|transfer|state_space)\]")


def text_of(page):
    return page.read_text(encoding="utf-8")


def links(page):
    targets = re.findall(r"\]\(([^)\s]+)\)", BLOCK.sub("", text_of(page)))
    parts = [target.partition("#") for target in targets if "://" not in target]
    return [(page.parent / path if path else page, anchor) for path, _, anchor in parts]


def examples(page):
    for language, code in BLOCK.findall(text_of(page)):
        if language == "sh":
            lines = code.replace("\\\n", " ").splitlines()
            yield from (("kmpc", line) for line in lines if line.startswith("kmpc "))
        elif language == "python" or (language == "toml" and PLANT.search(code)):
            yield language, code


@pytest.mark.parametrize("page", [p for p in PAGES if any(examples(p))], ids=lambda p: p.stem)
def test_examples_run_in_order_in_an_empty_folder(page, kmpc):
    for path, _ in links(page):
        if path.suffix == ".csv":
            shutil.copy(path, ".")
    names = {}
    for language, code in examples(page):
        if language == "kmpc":
            ran = kmpc(*shlex.split(code, comments=True)[1:])
            assert ran.code == 0, f"{code}\n{ran.err}"
        elif language == "toml":
            Path("example.toml").write_text(code, encoding="utf-8")
            assert load_problem("example.toml").plant
            assert kmpc("run", "example.toml", "--json").json["guaranteed"]
        else:
            exec(compile(code, page.name, "exec"), names)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: f"{page.parent.name}-{page.stem}")
def test_links_lead_somewhere(page):
    for path, anchor in links(page):
        assert path.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(path)), re.MULTILINE)
            anchors = [re.sub(r"[^\w -]", "", line).lower().replace(" ", "-") for line in headings]
            assert anchor in anchors, f"{path}#{anchor}"


def test_every_key_and_every_page_is_listed():
    text = text_of(ROOT / "docs" / "problem-file.md") + text_of(ROOT / "docs" / "logs.md")
    tables = [DataSpec, schema.State, schema.Input, *schema.Table.__subclasses__()]
    keys = {key for table in tables for key in table.model_fields}
    assert [key for key in keys if f"`{key}`" not in text and f"`[{key}]`" not in text] == []
    assert set(ROOT.glob("docs/*.md")) <= {path for path, _ in links(ROOT / "README.md")}
