"""One folder a subject. Its `operations.py`, `KIND_input.py` and `extractor.py` are found by name;
docs/extending.md says what each holds.

Every `__init__.py` here is imported to find a command, so it imports none of its own modules.
"""
