"""From a document to callouts, and what the subjects' extractors share."""
