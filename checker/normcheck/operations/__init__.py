"""What a subject needs to declare an operation. The command, the Python function, the HTTP route
and the MCP tool are all made from that one declaration."""

from normcheck.checking.checker import Checker
from normcheck.core.arguments import FileOrText, Label, NameOrPath, OutputPath
from normcheck.operations.answers import Answer, answer_of
from normcheck.operations.declaring import operation
from normcheck.operations.parameters import Argument, Between, Force, Option

__all__ = [
    "Answer",
    "Argument",
    "Between",
    "Checker",
    "FileOrText",
    "Force",
    "Label",
    "NameOrPath",
    "Option",
    "OutputPath",
    "answer_of",
    "operation",
]
