"""The models that come with the package."""

from __future__ import annotations

from pathlib import Path


def bundled_models() -> dict[str, Path]:
    """The bundled problem files: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    folder = package / "models" if (package / "models").is_dir() else package.parent / "models"
    return {path.stem: path for path in sorted(folder.glob("*.toml"))}
