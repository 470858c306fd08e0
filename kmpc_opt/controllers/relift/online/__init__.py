"""What relift does at each step. Start reading at ``planner.py``."""
