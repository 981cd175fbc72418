"""Cylindrical gears: the accuracy designation of ГОСТ 1643, and a gear's main data."""

from lark import Token, Tree

from normcheck.designations.gear.accuracy import GearAccuracy, read_accuracy
from normcheck.designations.gear.data import Gear, read_gear
from normcheck.designations.tokens import by_type, own_tokens
from normcheck.kb import KnowledgeBase

__all__ = ["Gear", "GearAccuracy", "build"]


def build(tree: Tree[Token], text: str, kb: KnowledgeBase) -> Gear | GearAccuracy:
    tokens = by_type(tree)
    if "FIELD" not in tokens:
        return read_accuracy(tree, kb)
    accuracy = read_accuracy(tree, kb) if "KINEMATIC" in tokens else None
    return read_gear(own_tokens(tree), accuracy, kb)
