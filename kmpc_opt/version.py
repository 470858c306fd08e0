"""The number of this release. It has a module so that no other need import the package root."""

__version__ = "0.1.0"
