"""The paper's examples, run again beside its published figures."""
