"""The offline part of Algorithm 1: candidate gains and tubes, their ranking, and their audit."""
