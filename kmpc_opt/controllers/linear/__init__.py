"""What the controllers on one lifted linear model share.

``variant.py`` states what r-KMPC, A-KMPC and the reachable tube each supply, and ``scheme.py``
makes a controller of it. ``offline/`` finds a ``Blueprint``, ``formulation/`` writes its Pyomo
model, and ``online/`` solves that at each step.
"""
