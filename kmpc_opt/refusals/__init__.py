"""What every refusal is made of: a diagnosis, and edits of the problem that may mend it."""
