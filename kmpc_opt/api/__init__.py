"""The commands as public functions. Each imports its work only when it runs, so help is instant."""
