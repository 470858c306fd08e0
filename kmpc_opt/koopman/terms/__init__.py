"""Models x⁺ = Θ Φ as formulas: traced from a callable, or fitted on a dictionary of terms."""
