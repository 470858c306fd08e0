"""A-KMPC: a tube r ⊕ γZ whose centre and size are chosen online."""

from kmpc_opt.controllers.a_kmpc.offline import AKmpc

SCHEME = AKmpc()
