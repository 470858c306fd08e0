"""All that relift's certificate forgives as rounding, in scaled units."""

STATE_ROUNDING = 2e-10
"""A state may start on its limit, and stay there with the tube that rounding gives it."""
FINEST_ROOM = 1e-3
"""Where the set-point is nearer to a limit than this, that allowance shrinks in proportion."""
ROUNDING = 1e-12
"""The error of one step of arithmetic on numbers of size 1, with a wide margin.

It bounds the residual of exact equations, and how far any other signal may pass its limit.
"""
UNCLIPPED = 1e-11
"""A policy whose first offset changed by less than this was not clipped."""
ON_LIMIT = 1e-7
"""An input at rest this near its limit is on it. It may pass it by twice that, and is clipped."""
AT_THE_START = 1e-9
"""A signal that no input can move any more may be this far past its limit."""
SIGNAL_ROUNDING = 1e-9
"""A measured disturbance may pass its bound, or differ from its preview, by this share of it."""
CANCELLATION = 1e-15
"""A sum that has cancelled to this share of its terms is zero.

Scaling a signal leaves that much of a zero, such as an empty tank, and a root would magnify it.
"""
RATE_ROUNDING = 1e-14
"""A rate of a differential equation, and its integral, are off by this share of their terms."""
