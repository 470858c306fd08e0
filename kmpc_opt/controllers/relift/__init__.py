"""relift: lifts again at each stage, plans on that model, and carries a tube along the plan."""

from kmpc_opt.controllers.relift.offline import Relift

SCHEME = Relift()
