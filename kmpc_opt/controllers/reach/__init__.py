"""The reachable tube: each limit is tightened by just what the residuals can add up to."""

from kmpc_opt.controllers.reach.offline import Reach

SCHEME = Reach()
