"""One folder a subject. These files in it are found by name, and each is optional:

- `operations.py`: its calculations and lookups, with an `OFFER` in `__init__.py`;
- `KIND_input.py`: `facts(file: YamlFile, kb) -> Iterable[Found]` for input files of that `kind`;
- `extractor.py`: `facts(reading) -> Iterable[Found]`, called for each document, and
  `facts_across(kept, kb)`, called once with every fact whose type sets `across_files`; what that
  yields must have `file` set. Before any `facts`, `revise(reading) -> Reading` may drop or change
  the callouts that the scan found, and add to `unread` what must be reported as not checked.

Every check imports all the extractors, so each imports the bulk of its code only for files that
need it. Every `__init__.py` is imported to find a command, so it imports none of its own modules.
"""
