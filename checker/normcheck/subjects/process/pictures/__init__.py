"""The pictures of a process plan. A plan that is not solved is drawn too, with its faults."""
