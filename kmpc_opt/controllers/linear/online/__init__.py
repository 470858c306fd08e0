"""What a linear controller does at each step. Start reading at ``planner.py``."""
