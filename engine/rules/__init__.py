"""The hard rules, each stated once. Methods, edits, explanations and approval all ask here."""

from engine.rules.check import violations
from engine.rules.eligible import eligibility, eligible_gates
from engine.rules.fit import fit_matrix, fits
from engine.rules.violation import Rule, RuleError, Violation

__all__ = [
    "Rule",
    "RuleError",
    "Violation",
    "eligibility",
    "eligible_gates",
    "fit_matrix",
    "fits",
    "violations",
]
