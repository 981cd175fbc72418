"""Text documents: their structure, and the wording of their requirements."""
