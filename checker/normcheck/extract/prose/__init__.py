"""Running text: its sentences, stems and lists of words."""
