"""relift: plans on the nonlinear model, and certifies each policy by a zonotope tube.

``scheme.py`` ties the parts together, ``offline.py`` makes a design, and ``online/planner.py``
takes a step. docs/relift.md explains the method.
"""

from kmpc_opt.controllers.relift.scheme import Relift

SCHEME = Relift()
