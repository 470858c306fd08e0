"""Numba's cache on disk: it is used, it follows the sources, and damage to it does no harm."""

import importlib
import sys

import numba
import pytest

from kmpc_opt import compiled

KERNEL = """
from kmpc_opt.compiled import kernel
from cached_gain import GAIN

@kernel
def amplify(x):
    return GAIN * x
"""
LIBRARY = """
import numba

@numba.njit(cache=True)
def amplify(x):
    return 3.0 * x
"""


@pytest.fixture
def fresh(tmp_path, monkeypatch):
    """Imports ``amplify`` from a module as a new process would."""
    (tmp_path / "cached_gain.py").write_text("GAIN = 3.0")
    (tmp_path / "cached_kernel.py").write_text(KERNEL)
    (tmp_path / "cached_library.py").write_text(LIBRARY)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))

    def load(name):
        for module in ("cached_gain", name):
            sys.modules.pop(module, None)
        compiled._digest.cache_clear()
        compiled.check_caches_of.__wrapped__(name)
        return importlib.import_module(name).amplify

    return load


def zeroed_in_the_middle(data):
    start = data.find(b"ELF") + 64 if b"ELF" in data else len(data) // 2
    return data[:start] + bytes(64) + data[start + 64 :]


@pytest.mark.parametrize("name", ["cached_kernel", "cached_library"])
@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
def test_a_damaged_cache_is_compiled_again_and_mended(fresh, tmp_path, name, suffix):
    assert fresh(name)(2.0) == 6.0
    [path] = tmp_path.rglob(f"*.{suffix}")
    for damage in (
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[::-1],
        zeroed_in_the_middle,
    ):
        path.write_bytes(damage(path.read_bytes()))
        again = fresh(name)
        assert again(2.0) == 6.0 and not again.stats.cache_hits
        mended = fresh(name)
        assert mended(2.0) == 6.0 and mended.stats.cache_hits


def test_a_constant_in_another_file_of_the_folder_renews_the_cache(fresh, tmp_path):
    assert fresh("cached_kernel")(2.0) == 6.0
    (tmp_path / "cached_gain.py").write_text("GAIN = 5.0")
    assert fresh("cached_kernel")(2.0) == 10.0
