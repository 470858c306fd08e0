"""relift's model: where its formulas come from, and how they become a tape."""
