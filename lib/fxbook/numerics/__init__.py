"""Numerical tools with no economics in them: filters, Markov chains and interpolation.

Import the modules directly, as in ``from fxbook.numerics import filters``.
"""
