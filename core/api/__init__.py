"""One function for each job. It joins files, capabilities and reports, for all callers."""
