"""A long text's words, each once: a short text in which to see whether to search the long one.

It saves a quarter of a large table's check.
"""

from functools import cache

_AS_SPACES = bytes.maketrans(b"0123456789.,;:", b" " * 14)


class DistinctWords:
    """Digits and stops part words as spaces do, so that a thousand part numbers add one word.

    >>> words = DistinctWords("Вал АБВГ.715.001, вал АБВГ.715.002")
    >>> words.may_hold("АБВГ.715"), words.may_hold("ГОСТ")
    (True, False)
    """

    def __init__(self, text: str) -> None:
        self.text = b" ".join(set(_words(text))).decode(errors="surrogatepass")

    def may_hold(self, phrase: str) -> bool:
        """False only if the text does not hold the phrase."""
        return longest_word(phrase) in self.text


@cache
def longest_word(phrase: str) -> str:
    """What `DistinctWords.text` holds if its source holds the phrase."""
    words = (word.decode(errors="surrogatepass") for word in _words(phrase))
    return max(words, key=len, default="")


def _words(text: str) -> list[bytes]:
    # `str.translate` is slow on anything but ASCII.
    return text.encode(errors="surrogatepass").translate(_AS_SPACES).split()
