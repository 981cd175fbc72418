"""References to standards, and the register that says what is known of each."""

from normcheck.designations.standard.reference import StandardReference, build
from normcheck.designations.standard.register import RegisterEntry

__all__ = ["RegisterEntry", "StandardReference", "build"]
